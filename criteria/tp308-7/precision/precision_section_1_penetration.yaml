# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, 3.9.1a(2) and b(2): one obstacle through missed approach section 1, and the DA that clears it.
study: approach
for: initial_climb_penetration

rules:
  penetrating_obstacle:
    cite: Vol 3 3.9.1
    says: The obstacle, with the trees on it.
    report: true
    value: with_elevation(intruder, assumed_top(intruder))

  section:
    cite: Vol 3 3.9.1
    says: The section that it penetrates.
    report: true
    gives: one of 1a, 1b, 1c
    cases:
      - when: not inside(intruder, primary_area)
        value: '"1c"'
      - value: '"1a" if distance_out(intruder) > section_1b_start(decision_altitude) else "1b"'

  height_through(altitude):
    cite: Annex E 1.2a
    says: How far it is through the surface from a DA, at the worst place and height that its accuracy allows.
    takes: {altitude: ft}
    gives: ft
    let:
      doubt: precision_sideways_doubt(intruder)
      out: distance_out(intruder)
      offset: max(abeam(intruder, precision_course) - doubt, 0 ft)
      places: '[out - doubt, out + doubt, clamp(section_1b_start(altitude), out - doubt, out + doubt)]'
    value: >-
      assumed_top(intruder) + precision_upward_doubt(intruder)
      - min(section_1_elevation(altitude, d, offset) for d in places)

  penetration:
    cite: Vol 3 3.9.1
    says: By how much it penetrates.
    report: true
    gives: ft
    value: with_trees(height_through(decision_altitude))

  raised_once(altitude):
    cite: Vol 3 3.9.1b(2)
    says: The DA, moved out along the glidepath until section 1b should pass over the obstacle.
    reading: >-
      Figures 3-9C and 3-9E are lost. Each foot that the DA point moves out lifts section 1b by the two slopes together,
      as in Volume 2. An obstacle in section 1a must first be brought under section 1b.
    takes: {altitude: ft}
    gives: ft
    let:
      depth: so_far(height_through(altitude))
      to_section_1b: max(distance_out(intruder) - section_1b_start(altitude), 0 ft)
      outwards: to_section_1b + depth / (1 / precision_run + 1 / section_1b_run)
    value: altitude if depth <= 0 ft else round_up(altitude + max(outwards * tan(glidepath.angle), 0.5 ft), 1 ft)

  clearing_altitude:
    cite: Vol 3 3.9.1b(2)
    says: The DA that clears it.
    report: true
    gives: ft
    value: with_trees(settle(altitude from decision_altitude by raised_once(altitude)))

checks:
  obstacle_is_under_section_1:
    cite: Vol 3 3.9.1
    says: The obstacle is removed or lowered where it can be. Section 1 has the binding check.
    should: penetration <= 0 ft
    else: It is {so_far(penetration)} through section {section}.
