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
    says: Zone 1 and section 1 end where the helicopter may turn, which is 1 NM out.
    reading: >-
      Chapter 12's 2 NM is the climb to 400 ft at 200 ft/NM. At 20:1 it would start the surface of a turn 608 ft up,
      above a helicopter that turns at 400 ft.
    value: run_to_climb(earliest_turn_height)
