# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.1.2 and 8.1.5: which approaches chapter 8 governs, and their speeds.
study: approach
for: procedure

rules:
  is_copter_rnav:
    cite: Vol 2 8.1.2b
    says: Chapter 8 governs an RNAV approach that only helicopters may fly.
    value: helicopter_only and type == "RNAV"

  copter_destination:
    cite: Vol 2 8.4.3
    says: Which of the three kinds of approach this is.
    when: is_copter_rnav
    report: true
    gives: one of point in space, runway, heliport
    cases:
      - {when: point_in_space, value: '"point in space"'}
      - {when: given(runway), value: '"runway"'}
      - {when: given(heliport), value: '"heliport"'}
      - value: missing("a helicopter approach needs a runway, a heliport or point_in_space")

  copter_speed_on(flown):
    cite: Vol 2 8.1.2b
    says: The areas are drawn for 70 kt only where the chart limits the speed to that.
    takes: {flown: list of leg}
    gives: kt
    value: 70 kt if any(l.speed <= 70 kt for l in flown where given(l.speed)) else 90 kt

  copter_final_speed:
    cite: Vol 2 8.1.2b
    says: The speed on the final, by a limit at the PFAF or on the first leg after it.
    when: is_copter_rnav
    report: true
    value: >-
      copter_speed_on([l for l in final.legs where "FAF" in l.role or if_applicable(l == first(final_legs), false)])

  copter_missed_speed:
    cite: Vol 2 8.5.1a(1)
    says: The speed in the missed approach, by a limit on its first leg.
    when: is_copter_rnav
    report: true
    value: copter_speed_on([first(missed_approach.legs)] otherwise [])

  copter_least_turn_altitude:
    cite: Vol 2 8.5.3a
    says: A missed approach climbs straight ahead to 400 ft above the airport, the heliport or the surface.
    when: is_copter_rnav
    gives: ft
    value: 400 ft + (airport.elevation if copter_destination == "runway" else so_far(helicopter_datum))

checks:
  copter_speeds_are_allowed:
    cite: Vol 2 8.1.2b
    says: The final and the missed approach are flown no faster than the speed for which they are drawn.
    when: is_copter_rnav
    let:
      missed: '[l for l in (missed_approach.legs otherwise []) where not l.is_reversal]'
    must: >-
      all(l.speed <= copter_final_speed for l in final_legs where given(l.speed))
      and all(l.speed <= copter_missed_speed for l in missed where given(l.speed))
    else: >-
      A leg is faster than the {copter_final_speed} of the final, or the {copter_missed_speed} of the missed approach.
