# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 234: the procedure turn.
study: approach
for: segment
when: leg.path == "PI" and type not in ["RNAV", "RNP"]
cite: Vol 1 234
extends: initial_clearance

rules:
  primary_area:
    cite: Vol 1 234c
    says: The primary area. Where the entry zone has an altitude of its own, this is the manoeuvring zone alone.
    report: true
    value: leg.turn_zone(leg.turn_primary_area, false) if given(leg.entry_altitude) else leg.turn_primary_area

  evaluation_area:
    cite: Vol 1 234c
    says: The same with its secondary area.
    report: true
    value: leg.turn_zone(leg.turn_whole_area, false) if given(leg.entry_altitude) else leg.turn_whole_area

  secondary_share(obstacle):
    cite: Vol 1 234c
    says: The share of the secondary area that lies outside an obstacle.
    value: leg.turn_secondary_share(obstacle)

  altitude_after_turn:
    cite: Vol 1 234d
    says: The altitude over the FAF or, without one, the lowest MDA.
    gives: ft
    cases:
      - when: final_has_faf
        value: final_approach_fix.altitude
      - when: given(runway) and allows_straight_in
        value: min(straight_in_mda(c) for c in categories)
      - value: lowest_circling_mda

  descent_gradient:
    cite: Vol 1 234d
    says: The descent from the highest altitude over the fix to the turn's own.
    reading: The text does not say over what distance. The length of the turn is taken, which is the outbound run alone.
    when: given(leg.altitude)
    report: true
    gives: ft/NM
    let:
      top: max([leg.altitude, leg.entry_altitude otherwise leg.altitude] + leg.altitudes_into_turn)
    value: (top - leg.altitude) / leg.distance

checks:
  descent_is_not_too_steep:
    cite: Vol 1 234d
    says: The descent is at most 500 ft a mile.
    must: round_nearest(descent_gradient, 1 ft/NM) <= 500 ft/NM
    else: The descent is {descent_gradient}, and the limit is 500 ft/NM.

  descent_is_optimum:
    cite: Vol 1 234d
    says: A steeper descent than the optimum is only for where it is needed.
    should: round_nearest(descent_gradient, 1 ft/NM) <= 250 ft/NM
    else: The descent is {descent_gradient}, and the optimum is 250 ft/NM.

  turn_length_is_allowed:
    cite: Vol 1 234b
    says: The turn is 10 to 15 NM long. It may be 5 NM for category A alone, and is 15 NM for category E.
    let:
      least: 15 NM if "E" in categories else (5 NM if all(c == "A" for c in categories) else 10 NM)
    must: least <= leg.distance <= 15 NM
    else: The turn is {leg.distance} long. These categories need at least {least}, and the limit is 15 NM.

  turn_is_not_extended_without_a_faf:
    cite: Vol 1 234b
    says: Without a FAF the turn is no longer than normal.
    when: not final_has_faf
    must: leg.distance <= 10 NM
    else: The turn is {leg.distance} long, and without a final approach fix the limit is 10 NM.

  turn_is_not_too_high:
    cite: Vol 1 234d
    says: A turn over the FAF, or where there is none, is completed within the height of Table 2-1B.
    when: given(leg.altitude) and (not final_has_faf or leg.fix == final_approach_fix.fix)
    let:
      height: leg.altitude - altitude_after_turn
      limit: turn_height_limit(leg.distance, final_has_faf)
    must: height <= limit
    else: The turn is completed {height} above {altitude_after_turn}, and the limit is {limit}.
