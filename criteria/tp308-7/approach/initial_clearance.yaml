# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 231 and 232c: the level surface of any initial segment. A module that extends this gives the areas.
study: approach
template: true
extends: [level_segment, precipitous_allowance, rounded_stated_altitude]

rules:
  adjustments:
    cite: Vol 1 323b
    says: What is added for precipitous terrain.
    report: true
    value: leg.precipitous_addition

  primary_clearance(obstacle):
    cite: Vol 1 232c
    says: The clearance in the primary area.
    value: 1000 ft + adjustments

  secondary_clearance(obstacle):
    cite: Vol 1 232c
    says: The clearance at the inner edge of the secondary area.
    value: 500 ft + adjustments

  annex_f_adjustment(base):
    cite: Annex F 1.0e
    says: The adjustment for precipitous terrain in an initial segment.
    takes: {base: ft}
    value: initial_adjustment(base)

  altitude_increment:
    cite: Vol 1 231
    says: Initial altitudes are multiples of this.
    value: 100 ft

  accuracy_class(obstacle):
    cite: Annex E 1.1b(4)
    says: The row of the accuracy standards.
    value: '"initial"'

checks:
  altitude_is_in_hundreds: {replaces: true, cite: Vol 1 231}

  altitude_is_not_below_later_ones:
    cite: Vol 1 231
    says: The altitude is not below that of a procedure turn, or any in the intermediate or the final, that follows.
    when: given(stated_altitude)
    let:
      later: >-
        [l.altitude for l in leg.legs_ahead
        where given(l.altitude) and (l.path == "PI" or l.flight_phase in ["intermediate", "final"])]
      highest_later: max(later)
    must: stated_altitude >= highest_later
    else: "{stated_altitude} is below the {highest_later} of a later segment."
