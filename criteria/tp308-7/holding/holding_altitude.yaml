# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1820 and 1731: the minimum holding altitude.
study: [approach, holding]
for: hold

rules:
  airspace_up_to(level):
    cite: Vol 1 1820b(1)
    says: The hold's airspace up to one row of Table 18-2.
    takes: {level: ft}
    value: holding_level(ceiling = level)

  highest_level:
    cite: Vol 1 1820b(1)
    says: >-
      The row for the highest altitude that is flown. If the obstacles need a higher one, its larger template is
      searched in turn, until the altitude stops rising.
    gives: ft
    let:
      stated: listed_level(max(altitude otherwise 0 ft, highest_altitude otherwise 0 ft))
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

  primary_area:
    cite: Vol 1 1820b
    says: The ground over which the full clearance applies.
    report: true
    draw: area
    value: protected.primary_area

  evaluation_area:
    cite: Vol 1 1820b
    says: The primary area together with the secondary area.
    report: true
    draw: secondary
    value: protected.evaluation_area

  inbound_track:
    cite: Vol 1 1832b
    says: The inbound course, from point M of the template to the fix.
    draw: route
    value: backwards(track_from(fix.position, inbound_bearing + 180 deg, template_size(template_number, "L-M")))

  controlling_obstacle:
    cite: Vol 1 1820c
    says: The obstacle that requires the highest altitude, with its trees and its accuracy.
    report: true
    value: protected.controlling_obstacle

  controlling_clearance:
    cite: Vol 1 1820c
    says: The clearance applied over it.
    report: true
    gives: ft
    value: protected.controlling_clearance

  unrounded_altitude:
    cite: Vol 1 1820c
    says: The altitude that clears it, before rounding.
    report: true
    gives: ft
    value: protected.unrounded_altitude

  minimum_altitude:
    cite: Vol 1 1820c
    says: The minimum holding altitude.
    report: true
    gives: ft
    cases:
      - when: given(communications_altitude)
        cite: Vol 1 1731c
        value: max(protected.minimum_altitude, round_up(communications_altitude, 100 ft))
      - value: protected.minimum_altitude

checks:
  altitude_is_high_enough:
    cite: Vol 1 1820c
    says: The holding altitude clears every obstacle in the area.
    when: given(altitude)
    must: altitude >= unrounded_altitude
    else: "{altitude} is {unrounded_altitude - altitude} too low; {controlling_obstacle} controls."

  hold_has_communications:
    cite: Vol 1 1731c
    says: Communications reach down to the holding altitude.
    when: given(altitude) and given(communications_altitude)
    must: altitude >= communications_altitude
    else: "{altitude} is below {communications_altitude}, where communications begin."

  accuracy_is_known:
    cite: Annex E 1.1b
    says: The accuracy of the controlling obstacle is known, and allowed for.
    must: min(horizontal_accuracy(protected.raw_obstacle), vertical_accuracy(protected.raw_obstacle)) >= 0 ft
    else: The accuracy of {protected.raw_obstacle} is negative.
