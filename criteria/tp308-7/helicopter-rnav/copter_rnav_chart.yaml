# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.1.16, 8.2.10 and 8.4.7: the name, the heights and the notes, which follow Volume 5.
study: approach
for: procedure
when: is_copter_rnav
cite: Vol 2 8.4.7
extends: [helicopter_landing_area, helicopter_name, helicopter_lines]
instead: true
drops: [helicopter_speed_is_low, point_in_space_is_remote, glidepath_leads_to_a_landing_area]

rules:
  name_ending:
    replaces: true
    cite: Vol 2 8.2.10

  surface_near_map:
    replaces: true
    cite: Vol 2 8.1.16

  lines_for_type:
    replaces: true
    cite: Vol 2 7.1.1b
    says: There are LNAV and LP lines and, to a point in space, LPV.
    value: '["LNAV", "LP", "LPV"] if point_in_space else ["LNAV", "LP"]'

  speed_notes:
    cite: Vol 2 8.1.2b
    says: The chart shows the speeds for which the areas are drawn.
    report: true
    value: '["Final: at most {copter_final_speed}.", "Missed approach: at most {copter_missed_speed}."]'

checks:
  lines_share_their_fixes:
    cite: Vol 2 8.2.19
    says: The procedures on one chart pass the same fixes.
    when: given(shared_chart_fixes)
    must: rnav_charted_fixes == join(shared_chart_fixes, ", ")
    else: This approach passes {rnav_charted_fixes}, and the others on its chart do not.
    examples:
      - given: {type: RNAV, helicopter_only: true, shared_chart_fixes: [ONE, TWO], fixes: {ONE: 45N 075W},
          final: [{path: IF, fix: ONE}]}
        expect: fail
