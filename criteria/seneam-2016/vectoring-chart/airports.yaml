# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: vectoring-chart
for: airport

rules:
  longest_runway:
    cite: 4.5.1
    says: The length of the longest runway.
    gives: ft
    value: max(r.length otherwise distance(first(r.ends), last(r.ends)) for r in runways)

  runway_radius:
    cite: 4.5.1
    says: The radius of the exempt area round every runway end.
    cases:
      - when: longest_runway > 3200 ft
        cite: 4.5.1b
        value: 20000 ft
      - cite: 4.5.1a
        value: 10000 ft
    examples:
      - {given: {longest_runway: 3200 ft}, expect: 10000 ft, printed: true}
      - {given: {longest_runway: 3201 ft}, expect: 20000 ft, printed: true}

  round_helipads:
    cite: 4.5.1c
    says: A circle round each helipad, joined to the others by tangents.
    value: hull(circle(pad, 5000 ft) for pad in helipads)

  exempt_area:
    cite: 4.5.1
    says: The ground round the airport that carries no assumed obstacle.
    value: union([circle(end, runway_radius) for r in runways for end in r.ends] + [round_helipads])
