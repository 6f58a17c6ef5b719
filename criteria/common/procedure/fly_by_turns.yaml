# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The areas of a turn that starts before its fix. `corner` is the fix, `inbound` the course to it, and `change` the
# change of course, positive to the right. Each rule draws one boundary, `width` from the courses, so a ruleset calls it
# once for the primary area and once for the outer edge. Their inner arcs share a centre, which lies `centre_offset`
# from both courses.
study: [approach, airway, departure]

rules:
  course_through(corner, course):
    cite: areas
    says: A course through a fix, along which distances are measured from that fix.
    takes: {corner: position, course: degT}
    gives: track
    value: track_from(corner, course, 1 NM)

  parallel_bearing(track, station, right):
    cite: areas
    says: The bearing of a boundary that runs beside a track.
    takes: {station: NM, right: NM}
    value: bearing(position_on(track, station, right), position_on(track, station + 100 ft, right))

  towards_turn(change, width):
    cite: areas
    says: A distance to the inside of a turn, as a distance to the right.
    takes: {change: deg, width: NM}
    value: width if change > 0 deg else -width

  direction_of_turn(change):
    cite: areas
    says: Which way a change of course turns.
    takes: {change: deg}
    gives: left_or_right
    value: '"right" if change > 0 deg else "left"'

  past_line(area, corner, course, station):
    cite: areas
    says: The part of an area past the line that crosses a course squarely, at a distance from a fix.
    takes: {corner: position, course: degT, station: NM}
    let:
      line: course_through(corner, course)
    value: side_of(area, position_on(line, station), bearing_on(line, station) + 90 deg, "left")

  short_of_line(area, corner, course, station):
    cite: areas
    says: The part short of that line. On the mean of two courses, the line is parallel to the bisector of their turn.
    takes: {corner: position, course: degT, station: NM}
    value: past_line(area, corner, course + 180 deg, -station)

  fly_by_reach(change, centre_offset):
    cite: areas
    says: How far before and after the fix the inner arcs meet the straight boundaries.
    takes: {change: deg, centre_offset: NM}
    gives: NM
    value: centre_offset * tan(abs(change) / 2)

  fly_by_inner_area(corner, inbound, change, centre_offset, width):
    cite: areas
    says: The ground between the two courses and the arc that is tangent to both inner boundaries.
    takes: {corner: position, inbound: degT, change: deg, centre_offset: NM, width: NM}
    gives: area
    let:
      reach: fly_by_reach(change, centre_offset)
      inward: towards_turn(change, width)
      entry: course_through(corner, inbound)
      exit: course_through(corner, inbound + change)
      start: position_on(entry, -reach, inward)
      arc: >-
        turn_by(start, parallel_bearing(entry, -reach, inward), centre_offset - width, direction_of_turn(change),
        abs(change))
      courses: joined(backwards(stretch(exit, 0 NM, reach)), backwards(stretch(entry, -reach, 0 NM)))
    cases:
      - when: centre_offset > 500 NM
        says: So flat an arc is drawn as its chord, which takes in a few metres more.
        value: enclosed_by(track_between(start, position_on(exit, reach, inward)), courses)
      - value: enclosed_by(arc, courses)

  fly_by_inner_area_to(corner, inbound, change, centre_offset, width, target):
    cite: areas
    says: The same, where the boundary leaves the arc on a tangent to a point on a narrower area ahead.
    takes: {corner: position, inbound: degT, change: deg, centre_offset: NM, width: NM, target: position}
    gives: area
    let:
      reach: fly_by_reach(change, centre_offset)
      inward: towards_turn(change, width)
      entry: course_through(corner, inbound)
      exit: course_through(corner, inbound + change)
      start: position_on(entry, -reach, inward)
      arc: >-
        turn_to_point(start, parallel_bearing(entry, -reach, inward), centre_offset - width, direction_of_turn(change),
        target)
      abeam_target: position_on(exit, along(target, exit))
    cases:
      - when: towards_turn(change, right_of(target, entry)) <= width + 100 ft
        says: In a slight turn no tangent leads there, and the line starts where the arc does.
        value: polygon(start, target, abeam_target, corner, position_on(entry, -reach))
      - value: enclosed_by(arc, track_between(target, abeam_target), backwards(stretch(entry, -reach, 0 NM)))

  area_into_corner(corner, inbound, change, length, width):
    cite: areas
    says: The last miles of the inbound area, with the arc about the fix that closes the outside of the turn.
    takes: {corner: position, inbound: degT, change: deg, length: NM, width: NM}
    gives: area
    let:
      line: joined(stretch(course_through(corner, inbound), -length, 0 NM), track_from(corner, inbound + change, 10 ft))
    value: corridor(line, [0 NM, line.length], [width, width])

  area_out_of_corner(corner, inbound, change, length, width):
    cite: areas
    says: The first miles of the outbound area, with that arc.
    takes: {corner: position, inbound: degT, change: deg, length: NM, width: NM}
    value: area_into_corner(corner, inbound + change + 180 deg, -change, length, width)
