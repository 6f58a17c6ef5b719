# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Formulas from Volume 1, chapter 2, Volume 3 and Order 8260.19.
study: approach
lacking: true
cite: 10.0
extends: stand_in_formulas

rules:
  y_half_width(distance):
    cite: 10.0
    says: The distance from a precision course to the outer edge of its Y surface.
    takes: {distance: ft}
    gives: ft
    value: partly_assessed(0 ft, "the ruleset lacks the width of a precision final")
