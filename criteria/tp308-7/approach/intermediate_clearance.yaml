# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 241 and 242c: the level surface of any intermediate segment. A module that extends this gives the areas.
study: approach
template: true
extends: [level_segment, precipitous_allowance, rounded_stated_altitude]

rules:
  adjustments:
    cite: Vol 1 242c
    says: What is added for precipitous terrain and a remote altimeter setting.
    report: true
    gives: ft
    value: leg.precipitous_addition + intermediate_altimeter_adjustment

  primary_clearance(obstacle):
    cite: Vol 1 242c
    says: The clearance in the primary area.
    value: 500 ft + adjustments

  secondary_clearance(obstacle):
    cite: Vol 1 242c
    says: The clearance at the inner edge of the secondary area.
    value: 500 ft + adjustments

  annex_f_adjustment(base):
    cite: Annex F 1.0e
    says: The adjustment for precipitous terrain in an intermediate segment.
    takes: {base: ft}
    value: round_up(1.25 * base, 10 ft)

  altitude_increment:
    cite: Vol 1 241
    says: Intermediate altitudes are multiples of this.
    value: 100 ft

  accuracy_class(obstacle):
    cite: Annex E 1.1b(3)
    says: The row of the accuracy standards.
    value: '"intermediate"'

checks:
  altitude_is_in_hundreds: {replaces: true, cite: Vol 1 241}
