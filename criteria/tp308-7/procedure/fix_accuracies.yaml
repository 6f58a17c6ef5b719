# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 285 and 286: the accuracies that make a fix displacement area.
study: [approach, holding, airway, departure]

rules:
  course_accuracy(fix_type):
    cite: Vol 1 285a
    says: The accuracy of the course that is flown.
    table:
      rows_by: fix_type
      rows:
        VOR or VOR/DME or VORTAC or TACAN: 4.5 deg
        LOC or LOC/DME: 1 deg
        NDB or NDB/DME: 5 deg
        otherwise: not_assessed("a {fix_type} gives no course")

  crossing_accuracy(fix_type):
    cite: Vol 1 285b
    says: The accuracy of the course that crosses it.
    table:
      rows_by: fix_type
      rows:
        VOR or VOR/DME or VORTAC or TACAN: 3.6 deg
        LOC or LOC/DME: 0.5 deg
        NDB or NDB/DME: 5 deg
        otherwise: not_assessed("a {fix_type} gives no course")

  radar_fix_accuracy(range):
    cite: Vol 1 286a
    says: The accuracy of a radar fix.
    takes: {range: NM}
    value: max(500 ft, 3 percent * range)
    examples: [{given: {range: 1 NM}, expect: 500 ft}, {given: {range: 20 NM}, expect: 0.600 NM}]

  dme_accuracy(range):
    cite: Vol 1 286b
    says: The accuracy of a DME distance.
    takes: {range: NM}
    value: 0.25 NM + 0.0125 * range
    examples: [{given: {range: 20 NM}, expect: 0.500 NM}]

  divergence(position, first, second):
    cite: Vol 1 281
    says: The acute angle at a fix between the lines to two stations.
    takes: {first: position, second: position}
    let:
      angle: abs(bearing(position, first) - bearing(position, second))
    value: min(angle, 180 deg - angle)

  intersection_corners(position, flown, crossing):
    cite: Vol 1 281
    says: The corners of the displacement area of an intersection.
    reading: Figure 2-28 is lost. The corners are where the limits of the two courses cross.
    takes: {flown: fix, crossing: fix}
    let:
      own: course_accuracy(flown.type)
      other: crossing_accuracy(crossing.type)
    cases:
      - when: divergence(position, flown.position, crossing.position) <= own + other
        value: not_assessed("the courses of {flown} and {crossing} are too nearly parallel to fix a position")
      - value: >-
          [course_crossing(flown.position, bearing(flown.position, position) + a,
          crossing.position, bearing(crossing.position, position) + b) for a in [-own, own] for b in [-other, other]]

  dme_fix_corners(position, flown):
    cite: Vol 1 281
    says: The corners of the displacement area of a DME fix on a radial.
    takes: {flown: fix}
    let:
      own: course_accuracy(flown.type)
      range: distance(flown.position, position)
    value: >-
      [moved(flown.position, bearing(flown.position, position) + a, max(range + d, 0 NM))
      for a in [-own, own] for d in [-dme_accuracy(range), dme_accuracy(range)]]
