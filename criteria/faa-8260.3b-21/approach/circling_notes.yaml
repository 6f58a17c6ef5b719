# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 261a and b: the chart's note on a restricted circling area.
study: approach
for: procedure
counterparts: [chart_notes.circling_notes, chart_notes.circling_note]

rules:
  compass_point(direction):
    cite: 261a
    says: The nearest cardinal or intercardinal point to a magnetic direction.
    takes: {direction: degM}
    let:
      eighths: round_nearest(mod(direction - 0 degM, 360 deg) / 45 deg, 1)
    value: item(["N", "NE", "E", "SE", "S", "SW", "W", "NW", "N"], eighths + 1)
    examples:
      - {given: {direction: 22 degM}, expect: N}
      - {given: {direction: 23 degM}, expect: NE}
      - {given: {direction: 250 degM}, expect: W}
      - {given: {direction: 338 degM}, expect: N}

  other_end_of(designator):
    cite: 261a
    says: The designator of a runway's other end.
    takes: {designator: text}
    let:
      letters: '["", "L", "C", "R"]'
      other_letters: '["", "R", "C", "L"]'
      found: >-
        ["{mod(n + 17, 36) + 1}{item(other_letters, place_of(letters, letter))}"
        for n in steps(1, 36, 1) for letter in letters
        where designator in ["{n}{letter}", "0{n}{letter}", "RW{n}{letter}", "RW0{n}{letter}"]]
    value: first(found) otherwise missing("runway {designator} is not named by its number")
    examples:
      - {given: {designator: "36"}, expect: "18"}
      - {given: {designator: "18"}, expect: "36"}
      - {given: {designator: 09L}, expect: 27R}
      - {given: {designator: Main}, expect: missing}

  direction_from_runway(runway_side):
    cite: 261
    says: The compass point on one side of a centreline.
    let:
      course: bearing(runway_side.runway.threshold, opposite_threshold(runway_side.runway))
    value: compass_point(magnetic_bearing(course + (90 deg if runway_side.side == "right" else -90 deg), airport.variation))

  circling_note(circling_restriction):
    cite: 261
    says: The note on one restricted area.
    reading: The form of the note is in Order 8260.19, which is not at hand. This one holds what 261 asks of it.
    let:
      sides: circling_restriction.sides
      names: join(["{c}" for c in circling_restriction.categories], ", ")
      who: '" for Cat {names}" if given(circling_restriction.categories) else ""'
      half: first(sides)
      bounds: join(["{direction_from_runway(s)} of Rwy {s.runway}" for s in sides], " and ")
    cases:
      - when: count(sides) == 1
        cite: 261a
        says: Half of the area is named by both ends of the runway.
        value: >-
          "Circling NA{who} {direction_from_runway(half)} of Rwy {half.runway}-{other_end_of(half.runway.name)}."
      - cite: 261b
        says: A sector is named by its direction from each runway.
        value: '"Circling NA{who} {bounds}."'

  circling_notes:
    cite: 261
    says: The notes that the chart must carry.
    when: count(no_circling) > 0
    report: true
    value: '[circling_note(r) for r in no_circling where count(r.sides) > 0]'
