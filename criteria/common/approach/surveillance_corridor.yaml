# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The area along a radar course, which steps out where the lateral clearance does. A module for segments that extends
# this gives `lateral_clearance(position)`, `step_range` (from the antenna) and `lead_in` (before the first fix).
study: approach
template: true

rules:
  centreline:
    cite: areas
    says: The course from the start of the area, with the outside of any turn at its end.
    value: stretch(leg.track_round_corner, -lead_in, leg.track_round_corner.length)

  bends:
    cite: areas
    says: The distances along it at which the edges bend. An area of even width has none.
    gives: list of NM
    value: '[0 NM]'

  half_width_at(station, lateral):
    cite: areas
    says: The half-width where this lateral clearance applies.
    takes: {station: NM, lateral: NM}
    value: lateral

  cuts:
    cite: areas
    says: The ends of the area, its bends, and the places where the course crosses the range at which it steps.
    let:
      steps_at: '[along(p, centreline) for p in range_crossings(centreline, guiding_radar.position, step_range)]'
      between: '[s for s in bends + steps_at where 1 ft < s < centreline.length - 1 ft]'
    value: sorted(s in distinct([0 NM, centreline.length] + between) by s)

  part_between(start, end):
    cite: areas
    says: The area from one cut to the next.
    takes: {start: NM, end: NM}
    let:
      lateral: lateral_clearance(position_on(centreline, (start + end) / 2))
    value: corridor(centreline, [start, end], [half_width_at(start, lateral), half_width_at(end, lateral)])

  primary_area:
    cite: areas
    says: The ground over which the clearance applies.
    report: true
    value: union(part_between(item(cuts, n - 1), item(cuts, n)) for n in steps(2, count(cuts), 1))

  evaluation_area:
    cite: areas
    says: There is no secondary area.
    report: true
    value: primary_area
