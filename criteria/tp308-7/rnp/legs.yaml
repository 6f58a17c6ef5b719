# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 6.1.5 and 6.2.8 to 6.2.11: the area of each leg. Speeds, banks and radii are those of chapter 7.
study: approach
module: rnp_legs
for: leg
when: type == "RNP"
cite: Vol 2 6.1.5
extends: rnav_leg_turns
instead: true

rules:
  rnp_flight_part:
    cite: Vol 2 6.1.1b
    says: The leg's row in Table 6-1-1.
    gives: one of feeder, initial, intermediate, final, missed
    value: '"missed" if (route == missed_approach otherwise false) else flight_phase'

  rnp_value:
    cite: Vol 2 6.2.3b
    says: The leg's RNP.
    gives: NM
    cases:
      - when: given(rnp)
        value: rnp
      - assumes: A leg that states no RNP has the standard value of Table 6-1-1.
        value: rnp_table(rnp_flight_part, "standard")

  rnav_end_tolerance:
    replaces: true
    cite: Vol 2 6.2.11
    says: The RNP takes the place of the along-track tolerance.
    value: rnp_value

  rnav_turns:
    replaces: true
    cite: Vol 2 6.2.9a
    says: Whether a turn is drawn at the fix. One is drawn at the PFAF too.
    value: >-
      is_flown and flight_phase != "final" and rnav_is_a_turn(rnav_course_change)
      and not ((rnav_meets_arc or rnav_flies_over) and rnav_is_tangent)

  rnp_overlap_at_end:
    cite: Vol 2 6.2.11
    says: How far on each side of the fix the ground is evaluated for both legs.
    reading: Where the RNP changes, the greater of the two is taken. Each leg keeps its own width.
    gives: NM
    value: max(rnp_value, rnp_value if not applies(next_flown_leg) or is_reversal else next_flown_leg.rnp_value)

  rnp_inside_of_turn(width_rnp):
    cite: Vol 2 6.2.9a
    says: Steps 1 and 3. The inside of the fly-by turn at the fix, at the RNP of either leg.
    takes: {width_rnp: NM}
    gives: area
    cases:
      - when: rnav_flies_over
        value: not_assessed("chapter 6 draws no fly-over turn, such as that at {fix}")
      - value: rnp_fly_by_area(end_position, rnav_inbound_course, rnav_course_change, rnav_design_radius, width_rnp)

  rnp_entry_from(earlier, own_rnp, reach):
    cite: Vol 2 6.2.9b
    says: What this leg's area gains before its start. It begins 1 RNP before the fix or at the bisector, if that is first.
    takes: {earlier: leg, own_rnp: NM, reach: NM}
    gives: area
    let:
      corner: earlier.end_position
      inbound: earlier.rnav_inbound_course
      lead_in: >-
        stretch(course_through(corner, inbound), -reach, 0 NM) if earlier.is_reversal
        else stretch(earlier.track, earlier.track.length - reach, earlier.track.length)
      before_fix: rnp_corridor(joined(lead_in, stretch(track, 0 ft, 10 ft)), own_rnp)
      turn_area: earlier.rnp_inside_of_turn(own_rnp)
    cases:
      - when: earlier.rnav_turns
        value: >-
          union(before_fix, past_line(turn_area, corner, inbound, -reach),
          past_line(turn_area, corner, inbound + earlier.rnav_course_change / 2, 0 NM))
      - value: before_fix

  rnp_exit:
    cite: Vol 2 6.2.11
    says: What it gains from the turn at its end.
    reading: The text says only where the next leg begins. This one ends in the same way, 1 RNP on or at the bisector.
    gives: area
    let:
      turn_area: rnp_inside_of_turn(rnp_value)
    cases:
      - when: rnav_turns
        value: >-
          union(short_of_line(turn_area, end_position, rnav_inbound_course + rnav_course_change, rnp_overlap_at_end),
          short_of_line(turn_area, end_position, rnav_inbound_course + rnav_course_change / 2, 0 NM))
      - value: nowhere()

  rnp_area:
    cite: Vol 2 6.2.3
    says: The area of a leg before the final. An arc about the fix closes the outside of a turn (6.2.9a, step 2).
    gives: area
    let:
      leads_on: applies(next_flown_leg) and not next_flown_leg.is_reversal
      starts_route: not any(l.is_flown for l in arriving_legs) or (previous_leg.path == "IF" and "IAF" in previous_leg.role)
      own: stretch(track, -rnp_value if starts_route else 0 NM, track.length + (0 NM if leads_on else rnp_value))
      line: joined(own, stretch(next_flown_leg.track, 0 NM, rnp_overlap_at_end)) if leads_on else own
      entries: '[rnp_entry_from(l, rnp_value, max(l.rnp_overlap_at_end, rnp_value)) for l in arriving_legs where l.is_flown]'
    value: union([rnp_corridor(line, rnp_value), rnp_exit] + entries)
