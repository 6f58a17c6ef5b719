# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 5.1.7 to 5.1.14: where each area of a TAA lies. A radial is a true bearing from the IF.
study: approach
for: arrival_area

rules:
  is_base:
    cite: Vol 2 5.1.7
    says: Whether it is a base area.
    value: side != "straight-in"

  area_fix:
    cite: Vol 2 5.1.7
    says: The fix to which aircraft fly, and on which its arcs are centred.
    gives: fix
    value: fix if is_base else intermediate_fix

  base_radial:
    cite: Vol 2 5.1.7
    says: The initial segment's centreline, which divides a base area from the straight-in area.
    gives: degT
    value: bearing(intermediate_fix.position, fix.position)

  has_bearings:
    cite: Vol 2 5.1.12b
    says: Whether the study bounds the sector.
    value: given(first_bearing) or given(last_bearing)

  boundary_radials:
    cite: Vol 2 5.1.8b
    says: A straight-in sector runs clockwise from the first of these to the second.
    gives: list of degT
    let:
      right: if_applicable(first(areas_on("right-base")).base_radial, intermediate_course + 90 deg)
      left: if_applicable(first(areas_on("left-base")).base_radial, intermediate_course - 90 deg)
    cases:
      - when: has_bearings
        cite: Vol 2 5.1.12b
        value: '[true_bearing(b, airport.variation) + 180 deg for b in [first_bearing, last_bearing]]'
      - when: not course_reversal or has_both_bases
        reading: In a Y, the area ends on the initial centrelines, as 5.1.7 has it.
        value: '[right, left]'
      - cite: Vol 2 5.1.14
        says: The sector for a course reversal takes the place of the eliminated base areas.
        value: >-
          [intermediate_course if count(areas_on("left-base")) > 0 else left,
          intermediate_course if count(areas_on("right-base")) > 0 else right]

  sector_angle:
    cite: Vol 2 5.1.12b
    says: The angle that a straight-in sector covers.
    when: not is_base
    gives: deg
    value: 360 deg - mod(first(boundary_radials) - last(boundary_radials), 360 deg)

  widest_entry:
    cite: Vol 2 5.1.14
    says: The greatest turn from that sector on to the intermediate course.
    gives: deg
    let:
      start: first(boundary_radials) - (intermediate_course + 180 deg)
    value: min(max(abs(start), abs(start + sector_angle)), 180 deg)

  area_within(range):
    cite: Vol 2 5.1.7
    says: The ground between its straight boundaries, out to a range from its fix.
    takes: {range: NM}
    gives: area
    let:
      centre: intermediate_fix.position
      disc: circle(area_fix.position, range)
    cases:
      - when: side == "right-base"
        cite: Vol 2 5.1.9b
        value: side_of(side_of(disc, centre, intermediate_course, "right"), centre, base_radial, "left")
      - when: side == "left-base"
        cite: Vol 2 5.1.10b
        value: side_of(side_of(disc, centre, intermediate_course, "left"), centre, base_radial, "right")
      - cite: Vol 2 5.1.8b
        value: ring_sector(centre, first(boundary_radials), last(boundary_radials), 0 NM, range)

  charted_area:
    cite: Vol 2 5.1.7
    says: The area as the chart shows it.
    value: area_within(taa_radius)

  arrival_sectors:
    cite: Vol 2 5.1.12a
    says: The whole area or, with a stepdown arc, the parts outside and inside it.
    subjects: true
    gives: list of arrival_sector
    cases:
      - when: given(stepdown_arc) and stepdown_arc < taa_radius
        value: >-
          [arrival_sector(name = "{name} outside {stepdown_arc}", inner_range = stepdown_arc, outer_range = taa_radius),
          arrival_sector(name = "{name} within {stepdown_arc}", inner_range = 0 NM, outer_range = stepdown_arc,
          is_stepdown = true)]
      - value: '[arrival_sector(name = "{name} within {taa_radius}", inner_range = 0 NM, outer_range = taa_radius)]'

  altitude_at_fix:
    cite: Vol 2 5.1.11
    says: The altitude at which aircraft reach its fix.
    gives: ft
    value: last(arrival_sectors).flown_altitude

checks:
  area_is_fully_stated:
    cite: Vol 2 5.1.12c
    says: A base area has no radial sectors and no course reversal. The straight-in area is centred on the IF.
    must: >-
      (not has_bearings and not course_reversal) if is_base
      else (not given(fix) or fix == intermediate_fix)
    else: >-
      A base area takes neither bearings nor a course reversal, and a straight-in sector no fix but {intermediate_fix}.

  inner_altitude_has_an_arc:
    cite: Vol 2 5.1.12a
    says: An inner altitude holds within a stepdown arc.
    when: given(inner_altitude)
    must: given(stepdown_arc)
    else: The area has an inner altitude, but no stepdown arc.

  stepdown_arc_is_allowed:
    cite: Vol 2 5.1.12a
    says: A stepdown arc is at least 4 NM from its fix and from the outer boundary.
    when: given(stepdown_arc)
    must: 4 NM <= stepdown_arc <= taa_radius - 4 NM
    else: The stepdown arc is at {stepdown_arc}, and must be from 4 NM to {taa_radius - 4 NM}.

  arrival_sector_is_wide_enough:
    cite: Vol 2 5.1.12b
    says: A straight-in sector covers at least 30 degrees, or 45 with a stepdown arc.
    when: not is_base
    let:
      least: 45 deg if given(stepdown_arc) else 30 deg
    must: round_nearest(sector_angle, 0.01 deg) >= least
    else: The sector covers {sector_angle}, and needs {least}.

  wide_entry_has_a_reversal:
    cite: Vol 2 5.1.14
    says: An entry at more than 90 degrees needs a course reversal.
    reading: Bearings are published in whole degrees, so half of one is allowed.
    when: not is_base and not course_reversal
    must: widest_entry <= 90.5 deg
    else: Aircraft would turn by up to {widest_entry} at {intermediate_fix}. Beyond 90 deg they need a course reversal.

  areas_do_not_overlap:
    cite: Vol 2 5.1.7
    says: The areas meet on their boundaries, to within half a degree.
    each: other in [a for a in areas where place_of(areas, a) > place_of(areas, arrival_area)]
    must: not wider_than(overlap(charted_area, other.charted_area), 0.3 NM)
    else: It overlaps {other}.
