# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 5, 101 and 107: the landing area, and the point in space.
study: approach
for: procedure
when: under_volume_5

rules:
  landing_centre:
    cite: Vol 5 101
    says: The centre of the landing area.
    gives: position
    cases:
      - when: given(heliport)
        value: heliport.position
      - when: given(runway)
        assumes: The study marks no landing area on the runway, so helicopters are taken to land at its threshold.
        value: runway.threshold
      - when: point_in_space
        assumes: The study names no landing area, so the airport reference point stands for it.
        value: airport.position
      - value: missing("the study gives no heliport, runway or point_in_space")

  landing_elevation:
    cite: Vol 5 101
    says: The highest elevation in the landing area, which is a helicopter's touchdown zone elevation.
    gives: ft
    cases:
      - when: given(heliport)
        value: heliport.elevation
      - when: given(runway.touchdown_zone_elevation)
        value: runway.touchdown_zone_elevation
      - assumes: The study gives no elevation for the landing area, so it is taken to be as high as the airport.
        value: max(airport.elevation, runway.threshold_elevation otherwise airport.elevation)

  map_to_landing_area:
    cite: Vol 5 117
    says: The distance from the missed approach point to that centre.
    when: is_helicopter_non_precision or is_copter_rnav
    report: true
    gives: ft
    value: distance(missed_approach_point, landing_centre)

  surface_near_map:
    cite: Vol 5 101
    says: The highest ground or vegetation within 5,200 ft of a point in space.
    when: point_in_space and (is_helicopter_non_precision or is_copter_rnav)
    report: true
    gives: ft
    let:
      top: >-
        highest(o in obstacles(circle(missed_approach_point, 5200 ft)) where o.kind != "structure" by assumed_top(o))
        otherwise missing("there is no terrain round the missed approach point")
    value: with_trees(assumed_top(top))

  helicopter_datum:
    cite: Vol 5 101
    says: What a height is measured from, the landing area (HAL) or, at a point in space, the surface (HAS).
    gives: ft
    value: if_applicable(surface_near_map, landing_elevation)

  way_to(place):
    cite: Vol 5 107
    says: The course and distance from the missed approach point to a landing area.
    takes: {place: heliport}
    let:
      course: charted_course(bearing(missed_approach_point, place.position), airport.variation)
      range: shown_in(round_nearest(distance(missed_approach_point, place.position), 0.1 NM), NM)
    value: '"{place.name}: {course}, {range}"'

  charted_course(course, variation):
    cite: Vol 5 105b
    says: A course as a chart gives it, in three figures.
    takes: {course: degT, variation: deg}
    let:
      from_north: course - 0 degT - (0 deg if true_tracks else variation)
      signed: number(round_nearest(from_north, 1 deg), deg)
      degrees: signed + 360 if signed <= 0 else signed
      zeros: '"00" if degrees < 10 else "0" if degrees < 100 else ""'
    value: '"{zeros}{degrees}°"'
    examples:
      - {printed: true, given: {helicopter_only: true, type: VOR, course: 24 degT, variation: 10 deg}, expect: 014°}
      - {given: {helicopter_only: true, type: VOR, course: 5 degT, variation: 5 deg}, expect: 360°}
      - {given: {helicopter_only: true, type: VOR, course: 185 degT, variation: -12 deg}, expect: 197°}

  point_in_space_notes:
    cite: Vol 5 107
    says: What the chart of a point in space must say.
    when: point_in_space
    report: true
    value: >-
      ["Proceed VFR from the missed approach point, or fly the missed approach. No alternate minima."]
      + [way_to(h) for h in ([heliport] otherwise []) + nearby_heliports]

checks:
  approach_is_low_altitude:
    cite: Vol 5 103
    says: A helicopter approach is a low altitude one. By 100a it has no penetration turn.
    must: not high_altitude and count(teardrop_legs) == 0
    else: The criteria for a high altitude penetration do not apply to helicopters.

  helicopter_speed_is_low:
    cite: Vol 5 106
    says: The criteria hold up to 90 kt.
    each: flown in [l for l in approach_legs + (missed_approach.legs otherwise []) where given(l.speed)]
    must: flown.speed <= 90 kt
    else: A leg allows {flown.speed}, and the helicopter criteria hold only up to 90 kt.

  point_in_space_is_remote:
    cite: Vol 5 107
    says: A point in space is for a landing area that is more than 2,600 ft from the MAP.
    when: point_in_space and is_helicopter_non_precision and (given(heliport) or given(runway))
    should: map_to_landing_area > landing_range
    else: The landing area is only {map_to_landing_area} from the MAP, so the approach can lead to it.

  glidepath_leads_to_a_landing_area:
    cite: Vol 5 159
    says: A precision final ends at a landing area. By 150, that of an ILS is a runway.
    when: not is_helicopter_non_precision
    must: not point_in_space and (given(runway) or (type == "PAR" and given(heliport)))
    else: A helicopter ILS needs a runway, and a PAR a runway or a heliport. Neither leads to a point in space.
