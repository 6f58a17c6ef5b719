# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1820a and 1822b(1): the course of a hold that an approach is flown from. 1820d repeats 234e.
study: approach
for: procedure

rules:
  turn_out_of_hold(pattern):
    cite: Vol 1 1820a
    says: The angle between the inbound holding course and the course that is flown after the fix.
    takes: {pattern: leg}
    gives: deg
    let:
      onward: pattern.next_flown_leg
    value: >-
      abs(pattern.coded_bearing - (onward.coded_bearing if onward.path == "CF" else onward.track.start_bearing))

  greatest_turn_out_of_hold:
    cite: Vol 1 1820a
    says: How far a hold over a facility may be from the final course.
    value: 30 deg

checks:
  hold_at_the_faf_is_aligned:
    cite: Vol 1 1820a
    says: A hold at the FAF lies on the final course, to the degree, or within 30 degrees of it over a facility.
    each: pattern in [l for l in holding_legs where l.fix == final_approach_fix.fix otherwise false]
    let:
      is_facility: pattern.fix.type in ["VOR", "VOR/DME", "VORTAC", "TACAN", "NDB", "NDB/DME"]
      limit: greatest_turn_out_of_hold if is_facility else 1 deg
    must: turn_out_of_hold(pattern) <= limit
    else: The hold at {pattern.fix} is {turn_out_of_hold(pattern)} off the final course; the limit is {limit}.

  hold_is_aligned:
    cite: Vol 1 1820a
    says: Elsewhere a hold lies on the course that follows it, where that is practical and the course is not an arc.
    each: >-
      pattern in [l for l in holding_legs
      where not (l.fix == final_approach_fix.fix otherwise false) and l.next_flown_leg.path not in ["AF", "RF"]]
    should: turn_out_of_hold(pattern) <= 1 deg
    else: The hold at {pattern.fix} is {turn_out_of_hold(pattern)} off the course that follows it.
