# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: vectoring-chart

rules:
  wide_point_isolation_range:
    replaces: true
    cite: 4.3.1a(1)
    cases:
      - when: radar.reinforced_mssr
        reading: The footnote that gives this range for a reinforced MSSR is lost. It is taken from Change 21.
        value: 55 NM
      - value: 35 NM
    examples:
      - {given: {radar: {position: 19N 99W}}, expect: 35 NM, printed: true}

  wide_buffer_range:
    replaces: true
    examples:
      - {given: {radar: {position: 19N 99W, reinforced_mssr: true}}, expect: 60 NM, printed: true}
      - {given: {radar: {position: 19N 99W}}, expect: 40 NM, printed: true}
