# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 6.2.5 and 6.2.7: the initial segment.
study: approach
module: rnp_initial
for: segment
when: type == "RNP" and phase == "initial" and leg.path in ["TF", "RF"]
cite: Vol 2 6.2.7
extends: [rnp_terminal_segment, level_segment, precipitous_allowance]

rules:
  primary_clearance(obstacle):
    cite: Vol 2 6.2.7
    says: Table 6-2-2. The clearance.
    value: 1000 ft + leg.precipitous_addition

  secondary_clearance(obstacle):
    cite: Vol 2 6.1.1b
    says: The clearance does not taper.
    value: primary_clearance(obstacle)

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

  greatest_gradient:
    cite: Vol 2 6.2.5
    says: Table 6-2-1. The steepest descent allowed.
    reading: The military's 800 and 1,000 ft/NM are taken to be for high altitude procedures, as in 7.1.19a.
    value: leg.rnav_greatest_initial_gradient

  optimum_gradient:
    cite: Vol 2 6.2.5
    says: The standard descent.
    value: leg.rnav_optimum_initial_gradient
