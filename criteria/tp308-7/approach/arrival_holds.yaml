# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 230: a hold that comes before the initial segment.
study: approach
for: procedure

rules:
  arrival_holds:
    cite: Vol 1 230
    says: The holds of a transition with an initial approach fix, other than those in lieu of a procedure turn.
    value: >-
      [l for t in transitions where any("IAF" in k.role for k in t.legs) for l in t.legs
      where l.path in ["HA", "HM"] and not any(k.is_flown and not k.is_reversal and k.flight_phase != "feeder"
      for k in t.legs where place_of(t.legs, k) < place_of(t.legs, l))]

  initial_fix_after(leg):
    cite: Vol 1 230
    says: The initial approach fix of a hold's transition.
    value: first(l in leg.route_legs where "IAF" in l.role).fix

checks:
  hold_is_at_the_initial_fix:
    cite: Vol 1 230
    says: The holding fix is the initial approach fix.
    each: pattern in arrival_holds
    should: pattern.fix == initial_fix_after(pattern)
    else: The hold is at {pattern.fix}, and the initial approach fix is {initial_fix_after(pattern)}.

  initial_fix_is_in_the_hold:
    cite: Vol 1 230
    says: Where it is not, the initial approach fix lies on the inbound leg of the hold.
    reading: The text sets no tolerance. A tenth of a mile is taken, or the 1 degree of a published course.
    each: pattern in [l for l in arrival_holds where l.fix != initial_fix_after(l)]
    let:
      place: initial_fix_after(pattern).position
      outwards: track_from(pattern.fix.position, pattern.coded_bearing + 180 deg, 1 NM)
      out: along(place, outwards)
      length: pattern.distance otherwise pattern.time * pattern.speed
    must: abeam(place, outwards) <= max(0.1 NM, out * tan(same_course_tolerance)) and out >= -0.1 NM and out <= length
    else: "{initial_fix_after(pattern)} is not on the inbound leg of the hold at {pattern.fix}."
