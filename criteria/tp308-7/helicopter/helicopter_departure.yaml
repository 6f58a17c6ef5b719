# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 203b: a helicopter climbs at 400 ft/NM. Volume 5 changes nothing else of chapter 12.
study: departure
for: procedure
when: helicopter_only
cite: Vol 1 203b
extends: departure_gradients
instead: true

rules:
  standard_departure_gradient: {replaces: true, cite: Vol 1 203b, says: The climb of a helicopter., value: 400 ft/NM}

  departure_slope:
    replaces: true
    cite: Vol 1 203b(1)
    says: The surface rises by 76 percent of that, 304 ft/NM, which is 20:1.
    value: "20"

  initial_climb_length:
    replaces: true
    cite: Vol 1 203b
    says: Zone 2 and section 2 start where the helicopter may turn, which is 1 NM out.
    reading: >-
      Chapter 12's 2 NM is the climb to 400 ft at 200 ft/NM. At 20:1 it would start the surface of a turn 608 ft up,
      above a helicopter that turns at 400 ft. The first surface is still applied out to 2 NM.
    value: run_to_climb(earliest_turn_height)

  longest_run_to_climb(height):
    replaces: true
    cite: Vol 1 1203c
    says: The outer boundary of a turn starts where it does for an aeroplane.
    reading: >-
      203b gives a helicopter 400 ft/NM, but nothing changes the 200 ft/NM that places a turn in 1203c. The surface of
      the turn starts by the first, and its outer boundary by the second.
    takes: {height: ft}
    gives: NM
    value: departure_gradients.run_to_climb(height)
