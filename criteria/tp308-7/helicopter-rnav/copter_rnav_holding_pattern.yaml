# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.1.2c: the holds of a helicopter's RNAV approach.
study: approach
for: hold
when: is_copter_rnav and (rnav otherwise flown_by_gps)
cite: Vol 2 8.1.2c
extends: template_selection
instead: true

rules:
  template_at(level):
    replaces: true
    cite: Vol 2 8.1.2c
    says: Up to 10,000 ft every hold has pattern 4, even one in which to climb.
    takes: {level: ft}
    cases:
      - when: level <= 10000 ft and (speed <= 175 kt otherwise true) and not given(aircraft)
        value: "4"
      - says: A higher hold, or one that the study designs for faster aircraft, has the pattern of Volume 1.
        value: template_selection.template_at(level)
