# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Formulas from Volume 1, chapter 2, Volume 3 and Order 8260.19.
study: approach
lacking: true
cite: 250
extends: stand_in_formulas

rules:
  x_half_width(distance):
    cite: 250
    says: The distance from a precision course to the outer edge of its X surface.
    takes: {distance: ft}
    gives: ft
    value: partly_assessed(0 ft, "the ruleset lacks the width of a precision final")

  dme_accuracy(range):
    cite: 250
    says: The error of a DME fix.
    takes: {range: NM}
    gives: NM
    value: not_assessed("the ruleset lacks the error of a DME fix")
