# yaml-language-server: $schema=../../../schemas/rules.schema.json
# For a ruleset that lacks the errors of fixes. Its `lacking` module for legs extends this.
study: approach
template: true

rules:
  early_fix_error:
    cite: areas
    says: How far before its plotted position the leg's fix may be received.
    gives: NM
    value: partly_assessed(0 NM, "the ruleset lacks the displacement of fixes")

  late_fix_error:
    cite: areas
    says: How far after it.
    gives: NM
    value: partly_assessed(0 NM, "the ruleset lacks the displacement of fixes")
