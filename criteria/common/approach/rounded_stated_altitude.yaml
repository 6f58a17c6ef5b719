# yaml-language-server: $schema=../../../schemas/rules.schema.json
# A module that extends this gives `stated_altitude` and `altitude_increment`, and cites its own paragraph.
study: approach
template: true

checks:
  altitude_is_in_hundreds:
    cite: segments
    says: The altitude is a multiple of the step in which altitudes are published.
    when: given(stated_altitude)
    must: round_up(stated_altitude, altitude_increment) == round_down(stated_altitude, altitude_increment)
    else: "{stated_altitude} is not a multiple of {altitude_increment}."
