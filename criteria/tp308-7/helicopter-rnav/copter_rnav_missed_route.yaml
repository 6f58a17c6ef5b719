# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.5.1 and 8.5.3: the layout of a helicopter's missed approach.
study: approach
for: procedure
when: is_copter_rnav and final_kind == "RNAV" and given(missed_approach)
cite: Vol 2 8.5.3
extends: rnav_missed_route
instead: true

rules:
  missed_least_turn_altitude:
    replaces: true
    cite: Vol 2 8.5.3a
    says: No turn starts below this.
    gives: ft
    value: copter_least_turn_altitude

checks:
  clearance_limit_is_near:
    cite: Vol 2 8.5.1d(3)
    says: The holding fix is within 25 NM of the airport or the heliport.
    let:
      range: distance(last(missed_fix_legs).fix.position, heliport.position otherwise airport.position)
    must: round_nearest(range, 0.01 NM) <= 25 NM
    else: The missed approach ends {range} away, and the limit is 25 NM.

  missed_approach_ends_in_a_hold:
    cite: Vol 2 8.5.1a(2)
    says: The missed approach ends at a holding fix.
    must: applies(missed_approach_hold_leg)
    else: The missed approach has no hold.
