# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The path and the boundaries of a turn that ends heading for a fix (a DF leg).
study: departure

rules:
  sign_of(left_or_right):
    cite: areas
    says: 1 for the right, and -1 for the left.
    value: 1 if left_or_right == "right" else -1

  turn_centre(start, course, radius, left_or_right):
    cite: areas
    says: The centre of a turn.
    takes: {start: position, course: degT, radius: NM}
    value: moved(start, course + sign_of(left_or_right) * 90 deg, radius)

  direct_path(start, course, radius, left_or_right, target):
    cite: courses
    says: A turn until a fix is ahead, and the line to it. To a fix inside the turn, it is the widest turn that fits.
    takes: {start: position, course: degT, radius: NM, target: position}
    gives: track
    let:
      off_course: sign_of(left_or_right) * (bearing(start, target) - course)
      widest: 0.995 * distance(start, target) / (2 * sin(off_course)) if 0 deg < off_course < 180 deg else radius
      turn: turn_to_point(start, course, min(radius, widest), left_or_right, target)
    cases:
      - when: abs(off_course) < 0.1 deg
        value: track_between(start, target)
      - value: joined(turn, track_between(turn.end, target))

  angle_turned_to(start, course, radius, left_or_right, target):
    cite: areas
    says: How far an arc turns before it heads for a fix. Round a fix that lies inside it, until it is abeam that fix.
    takes: {start: position, course: degT, radius: NM, target: position}
    gives: deg
    let:
      centre: turn_centre(start, course, radius, left_or_right)
      until_abeam: sign_of(left_or_right) * (bearing(centre, target) - bearing(centre, start))
    value: mod(until_abeam - acos(min(radius / distance(centre, target), 1)), 360 deg)

  splay_to_fix(start, target, half_width, splay, left_or_right):
    cite: areas
    says: >-
      The ground on one side of the line to a fix. It splays to its full width or, on a line too short for that, runs
      straight to the full width abeam the fix.
    takes: {start: position, target: position, half_width: NM, splay: deg}
    gives: area
    let:
      line: track_between(start, target)
      right: sign_of(left_or_right) * half_width
      full: position_on(line, min(half_width / tan(splay), line.length), right)
    value: hull(start, full, position_on(line, line.length, right), position_on(line, line.length, -right / 1000))

  abeam_fix(start, target, half_width, left_or_right):
    cite: areas
    says: The point at which that ground ends.
    takes: {start: position, target: position, half_width: NM}
    value: position_on(track_between(start, target), distance(start, target), sign_of(left_or_right) * half_width)
