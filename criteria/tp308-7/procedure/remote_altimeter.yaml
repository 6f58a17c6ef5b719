# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: [approach, departure]
for: procedure

rules:
  terrain_differential(place, source):
    cite: Vol 1 323c(2)
    says: The highest less the lowest terrain within 5 NM of the line from a place to its altimeter source.
    takes: {place: position, source: position}
    gives: ft
    let:
      differential_area: buffer(track_between(place, source), 5 NM)
      top: highest(o in terrain(differential_area) by o.elevation)
      bottom: lowest(o in terrain(differential_area) by o.elevation)
    value: top.elevation - bottom.elevation otherwise missing("there is no terrain on the way to the altimeter source")

  remote_altimeter_formula(distance, difference):
    cite: Vol 1 323c(1)
    says: The basic adjustment for a distance and a difference of elevation, to the nearest 10 ft as 323c(8) says.
    takes: {distance: NM, difference: ft}
    gives: ft
    cases:
      - when: distance > 75 NM or difference > 6000 ft
        cite: Vol 1 323c
        reading: >-
          The text limits a "remote distance" to 6,000 ft, though a source is remote only beyond 5 NM. Words are lost.
          The limits are taken from the FAA's TERPS: 75 NM of distance, and 6,000 ft of difference in elevation.
        value: not_authorized("the altimeter source is over 75 NM, or 6,000 ft of elevation, from the airport")
      - value: round_nearest((2.3 * number(distance, NM) + 0.14 * number(difference, ft)) * 1 ft, 10 ft)
    examples:
      - {says: 46 + 140 = 186., given: {distance: 20 NM, difference: 1000 ft}, expect: 190 ft}
      - {says: 23 + 21 = 44., given: {distance: 10 NM, difference: 150 ft}, expect: 40 ft}
      - {given: {distance: 10 NM, difference: 6001 ft}, expect: not authorized}
      - {given: {distance: 75.1 NM, difference: 0 ft}, expect: not authorized}
