# Shuttle climbs at 200 kt, in template 6, and a descent.
format: 1
kind: holding
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
fixes:
  A: {position: 30.000000N 40.000000W, type: NDB, variation: 0E}
  B: {position: 30.600000N 40.000000W, type: NDB, variation: 0E}
  C: {position: 31.200000N 40.000000W, type: NDB, variation: 0E}
  D: {position: 31.800000N 40.000000W, type: NDB, variation: 0E}
holds:
  A:
    fix: A
    course: 0 degM
    turn: right
    shuttle_climb: true
    speed: 200 kt
    altitude: 4000 ft
    entry_surface: 1000 ft
    entry_half_width: 2 NM
  B:
    fix: B
    course: 0 degM
    turn: left
    shuttle_climb: true
    speed: 200 kt
    altitude: 4000 ft
    entry_surface: 1000 ft
    entry_half_width: 2 NM
  C:
    fix: C
    course: 0 degM
    turn: right
    shuttle_climb: true
    speed: 200 kt
    altitude: 4000 ft
    entry_surface: 1000 ft
    entry_half_width: 2 NM
  D:
    fix: D
    course: 0 degM
    turn: left
    shuttle_climb: true
    speed: 200 kt
    altitude: 4000 ft
    entry_surface: 1000 ft
    entry_half_width: 2 NM
  WIDE:
    fix: A
    course: 0 degM
    turn: right
    shuttle_climb: true
    speed: 200 kt
    altitude: 4000 ft
    entry_surface: 1000 ft
    entry_half_width: 4.4 NM
  DOWN: {fix: A, course: 0 degM, turn: right, shuttle_descent: true, speed: 250 kt, altitude: 4000 ft}

test:
  says: >-
    From 1,000 ft at the fix the surface rises at 40:1 to 1,607.6 ft, 4 NM behind the entry. Abeam the entry it
    rises for 2.2 NM at 40:1 and 1 NM at 12:1, to 1,840.5 ft. An entry 4.4 NM wide on each side needs template 7.
  obstacles:
    - {id: under, position: 29.933172N 40.000000W, elevation: 1607 ft}
    - {id: through, position: 30.533178N 40.000000W, elevation: 1609 ft}
    - {id: under the side, position: 31.199960N 40.101049W, elevation: 1840 ft}
    - {id: through the side, position: 31.799959N 39.898304W, elevation: 1842 ft}
  expect:
    A: {template_number: 6, shuttle_climb_is_clear: pass}
    B: {shuttle_climb_is_clear: fail}
    C: {climb_obstacle: under the side, shuttle_climb_is_clear: pass}
    D: {shuttle_climb_is_clear: fail}
    WIDE: {template_number: 7}
    DOWN: {template_number: 8, minimum_altitude: 2700 ft, shuttle_descent_has_its_top: incomplete}
