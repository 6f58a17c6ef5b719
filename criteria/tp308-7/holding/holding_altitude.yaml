# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1820 and 1731: the minimum holding altitude.
study: [approach, holding, airway]
for: hold
cite: Vol 1 1820c
extends: protected_airspace

rules:
  airspace_up_to(level):
    cite: Vol 1 1820b(1)
    says: The hold's airspace up to one row of Table 18-2.
    takes: {level: ft}
    value: holding_level(ceiling = level)

  stated_top:
    cite: Vol 1 1820b(1)
    says: The highest altitude at which the study has aircraft hold.
    gives: ft
    cases:
      - when: given(highest_altitude)
        value: max(highest_altitude, altitude otherwise 0 ft)
      - assumes: A hold that gives no highest altitude is flown at its lowest only. Higher aircraft need a larger area.
        value: altitude otherwise 0 ft

  highest_level:
    cite: Vol 1 1820b(1)
    says: >-
      The row for the highest altitude that is flown. If the obstacles need a higher one, its larger template is
      searched in turn, until the altitude stops rising.
    gives: ft
    let:
      stated: listed_level(max(stated_top, communications_altitude otherwise 0 ft))
    value: settle(level from stated by max(level, listed_level(so_far(airspace_up_to(level).minimum_altitude))))

  protected:
    cite: Vol 1 1820b
    says: The airspace that is protected.
    value: airspace_up_to(highest_level)

  template_number:
    cite: Vol 1 1820b
    says: The template of the primary area.
    report: true
    value: protected.template

  inbound_track:
    cite: Vol 1 1832b
    says: The inbound course, from point M of the template to the fix.
    draw: route
    value: backwards(track_from(fix.position, inbound_bearing + 180 deg, template_size(template_number, "L-M")))

  primary_area: {replaces: true, cite: Vol 1 1820b}
  evaluation_area: {replaces: true, cite: Vol 1 1820b}
  controlling_obstacle: {replaces: true, cite: Vol 1 1820c}
  controlling_clearance: {replaces: true, cite: Vol 1 1820c}
  unrounded_altitude: {replaces: true, cite: Vol 1 1820c}

  minimum_altitude:
    cite: Vol 1 1820c
    says: The minimum holding altitude.
    report: true
    minimum: true
    gives: ft
    cases:
      - when: given(communications_altitude)
        cite: Vol 1 1731c
        value: max(protected.minimum_altitude, round_up(communications_altitude, 100 ft))
      - value: protected.minimum_altitude

checks:
  altitude_is_high_enough: {replaces: true, cite: Vol 1 1820c}

  hold_has_communications:
    cite: Vol 1 1731c
    says: Communications reach down to the holding altitude.
    when: given(altitude) and given(communications_altitude)
    must: altitude >= communications_altitude
    else: "{altitude} is below {communications_altitude}, where communications begin."
