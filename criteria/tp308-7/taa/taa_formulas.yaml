# yaml-language-server: $schema=../../../schemas/rules.schema.json

rules:
  taa_buffer_angle(range):
    cite: Vol 2 5.1.13
    says: Figure 5-1-4E. The angle that the 4 NM buffer of a radial boundary spans at a range from the fix.
    calculator: 5-1-4E
    takes: {range: NM}
    cases:
      - when: range >= 4 NM
        value: asin(4 NM / range)
      - value: not_assessed("within 4 NM of the fix, every bearing is in the buffer")
    examples:
      - {given: {range: 8 NM}, expect: 30.00 deg, printed: true}
      - {given: {range: 3 NM}, expect: not assessed}
