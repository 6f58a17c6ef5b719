# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1821: holding at a DME fix.
study: [approach, holding, airway]
for: hold

rules:
  dme_site:
    cite: Vol 1 1821
    says: Where the DME stands.
    value: dme_station.dme_position otherwise dme_station.position

  slant_range:
    cite: Vol 1 1821b
    says: The DME distance of the fix.
    when: applies(dme_station)
    gives: NM
    value: dme_reading otherwise distance(dme_site, fix.position)

  height_above_dme(level):
    cite: Vol 1 1821b
    says: The height of an aircraft above the DME, which is at sea level unless the study says otherwise.
    takes: {level: ft}
    value: max(level - (dme_station.elevation otherwise 0 ft), 0 ft)

  cone_radius(height):
    cite: Vol 1 1821a
    says: The ground radius of the cone of ambiguity.
    reading: Figure 18-3 is lost. The cone is straight, and passes through the 2.9 NM at 10,000 ft that 1821b(2) gives.
    takes: {height: ft}
    value: ground_range(2.9 NM, 10000 ft) * height / 10000 ft

  nearest_dme_fix(height):
    cite: Vol 1 1821b(2)
    says: The least whole DME distance outside the cone.
    takes: {height: ft}
    gives: NM
    value: round_up(sqrt(cone_radius(height)^2 + height^2), 1 NM)
    examples: [{printed: true, given: {height: 10000 ft}, expect: 3.0 NM}]

  ground_range(slant, height):
    cite: Vol 1 1821b(1)
    says: The ground distance under a slant range.
    reading: Figure 18-3 is lost. A right triangle gives its examples to 0.02 NM.
    takes: {slant: NM, height: ft}
    gives: NM
    value: sqrt(slant^2 - min(height, slant)^2)
    examples:
      - {printed: true, given: {slant: 5 NM, height: 13000 ft}, expect: 4.5 NM}
      - {printed: true, given: {slant: 8 NM, height: 10000 ft}, expect: 7.84 NM, within: 0.02 NM}
      - {printed: true, given: {slant: 8 NM, height: 20000 ft}, expect: 7.3 NM}
      - {says: 5 NM at 30000 ft is overhead., given: {slant: 4.93 NM, height: 30000 ft}, expect: 0.0 NM}

  negligible_difference(level):
    cite: Vol 1 1821b(3)
    says: The difference between slant and ground distance that may be disregarded.
    takes: {level: ft}
    table:
      rows_by: level
      rows: {up to 14000 ft: 0.25 NM, above 14000 ft: 0.5 NM}

  plotted_fixes(level):
    cite: Vol 1 1821b(4)(a)
    says: Where the template is laid. A DME fix moves towards the station with height, and both places are protected.
    takes: {level: ft}
    gives: list of position
    let:
      on_the_ground: distance(dme_site, fix.position)
      ranges: '[slant_range, ground_range(slant_range, height_above_dme(level))]'
    cases:
      - when: applies(dme_station)
        value: >-
          [fix.position] + [moved(dme_site, bearing(dme_site, fix.position), range) for range in ranges
          where abs(range - on_the_ground) > negligible_difference(level)]
      - value: '[fix.position]'

  top_above_dme:
    cite: Vol 1 1821a
    says: The height of the highest holding altitude above the DME.
    value: height_above_dme(highest_altitude otherwise altitude otherwise so_far(minimum_altitude))

checks:
  dme_fix_is_outside_the_cone:
    cite: Vol 1 1821a(1)
    says: The fix is outside the cone of ambiguity at the highest holding altitude.
    when: applies(dme_station)
    must: ground_range(slant_range, top_above_dme) >= cone_radius(top_above_dme)
    else: At {slant_range} the fix is in the cone of {dme_station}. The nearest is {nearest_dme_fix(top_above_dme)}.

  holding_area_is_outside_the_cone:
    cite: Vol 1 1821a(2)
    says: Holding away from the DME, or entering over it, no part of the primary area is in the cone.
    when: applies(dme_station)
    let:
      is_towards: abs(inbound_bearing - bearing(fix.position, dme_site)) <= 90 deg
    must: distance_to(dme_site, primary_area) >= cone_radius(top_above_dme) or (is_towards and not entered_over_dme)
    else: The holding area reaches into the cone of {dme_station}, whose radius is {cone_radius(top_above_dme)}.

  dme_fix_is_in_whole_miles:
    cite: Vol 1 1821b(2)
    says: The DME distance of a holding fix is a whole number of miles.
    when: given(dme_reading)
    must: dme_reading == round_nearest(dme_reading, 1 NM)
    else: "{dme_reading} is not a whole number of miles."
