# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, 2.5.1 and 2.10: what Volume 3 asks of an RNAV approach.
study: approach
for: procedure
when: type in ["RNAV", "RNP"]

rules:
  rnav_charted_fixes:
    cite: Vol 2 7.1.41
    says: The sequence of fixes that every procedure on the chart must share.
    value: join([l.fix.name for l in final.legs where given(l.fix)], ", ")

checks:
  rnav_glidepath_matches_the_ils:
    cite: Vol 3 2.5.1
    says: The glidepath matches that of an ILS or a PAR to the same runway.
    when: given(runway) and given(glidepath)
    each: other in (runway.other_glidepaths otherwise [])
    should: other.angle == glidepath.angle and other.crossing_height == glidepath.crossing_height
    else: Another approach to the runway has {other.angle} and {other.crossing_height}.
    examples:
      - given: {type: RNAV, glidepath: {angle: 3 deg, crossing_height: 50 ft}, runway: 36, runways: {36: {
          threshold: 45N 075W, end: 45.02N 075W, other_glidepaths: [{angle: 3 deg, crossing_height: 55 ft}]}}}
        expect: advice

  one_chart_has_one_set_of_fixes:
    cite: Vol 3 2.10
    says: The approaches on one chart pass the same fixes in the same order.
    when: count(shares_chart_with) > 0 or given(shared_chart_fixes)
    let:
      own: rnav_charted_fixes
    must: own == join(shared_chart_fixes, ", ")
    else: This approach passes {own}, and the others on its chart do not.
    examples:
      - given: {type: RNAV, shared_chart_fixes: [ONE, TWO], fixes: {ONE: 45N 075W}, final: [{path: IF, fix: ONE}]}
        expect: fail
      - given: {type: RNAV, shared_chart_fixes: [ONE], fixes: {ONE: 45N 075W}, final: [{path: IF, fix: ONE}]}
        expect: pass
