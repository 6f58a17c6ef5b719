# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 5.1.8c, 5.1.13 and 5.1.16: the altitude of one part of a TAA.
study: approach
for: arrival_sector
cite: Vol 2 5.1.13
extends: level_segment

rules:
  stated_altitude:
    cite: Vol 2 5.1.12a
    says: The altitude that the study gives.
    when: given(inner_altitude) if is_stepdown else given(altitude)
    report: true
    value: inner_altitude if is_stepdown else altitude

  ring(inner, outer):
    cite: Vol 2 5.1.12a
    says: The ground between two arcs about the area's fix.
    takes: {inner: NM, outer: NM}
    value: ring_sector(area_fix.position, 0 degT, 0 degT, max(inner, 0 NM), outer)

  sector_area:
    cite: Vol 2 5.1.12a
    says: The sector as the chart shows it.
    report: true
    draw: surround
    value: overlap(charted_area, ring(inner_range, outer_range))

  evaluation_area:
    cite: Vol 2 5.1.13
    says: The sector with 4 NM beside its straight boundaries, and 2 NM beyond its arcs.
    reading: >-
      The figures are lost. Each buffer runs on to meet the other, and the 4 NM also goes round the corner at the IF.
    report: true
    draw: surround
    let:
      buffered: overlap(buffer(area_within(taa_radius + 2 NM), 4 NM), ring(inner_range - 2 NM, outer_range + 2 NM))
      far_side: '"left" if side == "right-base" else "right"'
    cases:
      - when: is_base and not is_empty(sector_area)
        says: The intermediate course is no radial of a base area, so its buffer can reach past that of an arc.
        value: >-
          union(buffered, side_of(buffer(sector_area, 4 NM), intermediate_fix.position, intermediate_course, far_side))
      - value: buffered

  primary_area:
    cite: Vol 2 5.1.13
    says: There is no secondary area.
    value: evaluation_area

  primary_clearance(obstacle):
    cite: Vol 2 5.1.8c
    says: The clearance of an airway (Volume 1, 1720). The base areas have the same.
    reading: The note to 1720b gives relief to airways in a terminal area. It is not used for a TAA.
    value: 1000 ft + en_route_mountain_addition(obstacle) + precipitous_addition

  clearance(obstacle):
    replaces: true
    cite: Vol 2 5.1.13
    says: The full clearance applies to the edge of the buffers.
    value: primary_clearance(obstacle)

  altitude_increment:
    cite: Vol 1 231
    says: Altitudes are multiples of this.
    value: 100 ft

  accuracy_class(obstacle):
    cite: Annex E 1.1b
    says: The row of the accuracy standards, which is that of a feeder.
    value: '"initial"'

checks:
  sector_is_in_controlled_airspace:
    cite: Vol 2 5.1.16a
    says: As far as possible the TAA lies in controlled airspace.
    should: flown_altitude >= airspace_floor
    else: "{flown_altitude} is below controlled airspace, which begins at {airspace_floor}."
