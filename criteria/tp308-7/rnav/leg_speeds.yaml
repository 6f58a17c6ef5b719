# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.6b: the speed limits that hold before the final.
study: approach
module: rnav_leg_speeds
for: leg

rules:
  rnav_speed_limit:
    cite: Vol 2 7.1.6b
    says: The speed limit that is stated at the fix, on this leg or on the common route.
    gives: kt
    value: min(l.speed for l in [leg] + final.legs where given(l.speed) and (l.fix == fix otherwise false))

  rnav_earlier_speed_limit:
    cite: Vol 2 7.1.6b
    says: The limit that still holds from earlier fixes. Every way on to the leg must have one, and the highest counts.
    reading: >-
      As in ARINC 424, a limit in an approach holds at and after its fix. It is not relied on past an IAF or the start
      of the common route, where other aircraft may join, nor after a hold.
    gives: kt
    let:
      is_flown_to: any(l.is_flown for l in arriving_legs)
      ways: '[l for l in arriving_legs where l.is_flown or "IAF" in l.role or "IF" in l.role or not is_flown_to]'
    cases:
      - when: all(applies(l.rnav_onward_speed_limit) for l in ways)
        value: max(l.rnav_onward_speed_limit for l in ways)
      - value: not_applicable()

  rnav_onward_speed_limit:
    cite: Vol 2 7.1.6b
    says: The limit that this leg hands on to the next.
    gives: kt
    cases:
      - when: is_reversal
        value: min(l.speed for l in final.legs where l != leg and given(l.speed) and (l.fix == fix otherwise false))
      - when: '"IAF" in role'
        value: rnav_speed_limit
      - value: if_applicable(rnav_speed_limit, rnav_earlier_speed_limit)

  rnav_limited_speed(unlimited):
    cite: Vol 2 7.1.6b
    says: The limit at the fix or, without one, the lower of an earlier limit and the speed that is otherwise flown.
    takes: {unlimited: kt}
    gives: kt
    value: if_applicable(rnav_speed_limit, min(if_applicable(rnav_earlier_speed_limit, unlimited), unlimited))
