# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 813b(3) and c(2): a DF final from the facility to a visual contact area.
study: approach
for: segment
when: phase == "final" and final_kind == "DF" and to_visual_contact_area

rules:
  is_assessed: {cite: Vol 1 813b(3), says: Criteria for this segment exist., value: "true"}

  descent_course:
    cite: Vol 1 813b(3)
    says: The final descent course, from the facility.
    value: track_from(facility.position, final_track.start_bearing, trapezoid_length)

  distance_to_descend(altitude, gradient):
    cite: Vol 1 813b(3)
    says: How far from the facility a descent from the altitude over it comes to an altitude.
    takes: {altitude: ft, gradient: ft/NM}
    gives: NM
    value: max(first(final_legs).previous_leg.altitude - altitude, 100 ft) / gradient

  part_of_trapezoid(start, end):
    cite: Vol 1 813b(3)
    says: The trapezoid between two distances from the facility.
    takes: {start: NM, end: NM}
    value: corridor(descent_course, [start, end], [chapter_half_width(facility_station + s) for s in [start, end]])

  top_in(area):
    cite: Vol 1 813c(2)
    says: The highest elevation in an area, with its vertical accuracy.
    gives: ft
    let:
      top: >-
        highest(o in obstacles(area) where counts(o) by assumed_top(o)) otherwise missing("the area holds no terrain")
    value: with_trees(assumed_top(top) + vertical_adjustment(vertical_accuracy(top) otherwise 0 ft, "non-precision"))

  centreline_zone(altitude):
    cite: Vol 1 813c(2)
    says: 3,000 ft each side of the course, between where descents of 500 and 250 ft/NM come to an altitude.
    takes: {altitude: ft}
    value: >-
      corridor(descent_course, [distance_to_descend(altitude, 500 ft/NM), distance_to_descend(altitude, 250 ft/NM)],
      [3000 ft, 3000 ft])

  contact_altitude:
    cite: Vol 1 813c(2)
    says: The descent ends 500 ft above the highest obstacle in the centreline zone.
    reading: The zone moves as that altitude rises. It is raised from 500 ft above the airport until it clears its zone.
    gives: ft
    value: settle(h from airport.elevation + 500 ft by max(h, so_far(top_in(centreline_zone(h))) + 500 ft))

  minimum_altitude:
    cite: Vol 1 813c(2)
    says: The altitude at which the descent ends.
    report: true
    minimum: true
    gives: ft
    value: max(contact_altitude, top_in(centreline_zone(contact_altitude)) + 500 ft)

  visual_contact_area:
    cite: Vol 1 813b(3)
    says: The trapezoid between where those two descents end.
    report: true
    value: >-
      part_of_trapezoid(distance_to_descend(contact_altitude, 500 ft/NM),
      distance_to_descend(contact_altitude, 250 ft/NM))

  evaluation_area:
    cite: Vol 1 813b(3)
    says: The part of the trapezoid under the inclined plane.
    report: true
    value: part_of_trapezoid(0 NM, distance_to_descend(contact_altitude, 500 ft/NM))

  origin_to_clear(elevation, run):
    cite: Vol 1 813c(2)
    says: The altitude over the facility from which a descent of 500 ft/NM clears an elevation by 500 ft.
    takes: {elevation: ft, run: NM}
    gives: ft
    value: elevation + 500 ft + 500 ft/NM * run
    examples:
      - says: A plane from 3,000 ft clears this by only 400 ft, so its origin is raised by 100 ft.
        given: {elevation: 1600 ft, run: 2 NM}
        expect: 3100 ft
        printed: true

  controlling_obstacle:
    cite: Vol 1 813c(2)
    says: The obstacle that governs the inclined plane.
    report: true
    value: >-
      highest(o in obstacles(evaluation_area) where counts(o)
      by origin_to_clear(assumed_top(o), along(o, descent_course)))
      otherwise missing("the area holds neither terrain nor a listed obstacle")

  lowest_origin:
    cite: Vol 1 813c(2)
    says: The lowest altitude over the facility. It clears the plane's obstacles, and those at the facility by 1,000 ft.
    reading: Obstacles are at the facility within half the width of the trapezoid there.
    report: true
    gives: ft
    let:
      o: controlling_obstacle
      top: assumed_top(o) + vertical_adjustment(vertical_accuracy(o) otherwise 0 ft, "non-precision")
      run: along(o, descent_course) + horizontal_adjustment(horizontal_accuracy(o) otherwise 0 ft, "non-precision")
    value: max(with_trees(origin_to_clear(top, run)), top_in(circle(facility.position, near_width / 2)) + 1000 ft)

checks:
  plane_is_clear:
    cite: Vol 1 813c(2)
    says: The altitude over the facility keeps the inclined plane 500 ft above every obstacle.
    must: first(final_legs).previous_leg.altitude >= lowest_origin
    else: The altitude over {facility} must be raised to {lowest_origin}.

  contact_area_is_within_range:
    cite: Vol 1 813b(3)
    says: The final ends within 15 NM of the facility.
    should: distance_to_descend(contact_altitude, 250 ft/NM) <= trapezoid_length
    else: The visual contact area reaches {distance_to_descend(contact_altitude, 250 ft/NM)} from {facility}.

  governing_accuracy_is_known:
    cite: Annex E 1.1b
    says: The accuracy of the governing obstacle is known, and allowed for.
    must: has_known_accuracy(controlling_obstacle)
    else: The accuracy of {controlling_obstacle} is negative.
