# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 221: the level surface of a sector or safe altitude. A module that extends this gives `evaluation_area`.
study: approach
template: true
extends: level_segment

rules:
  primary_clearance(obstacle): {cite: Vol 1 221, says: The clearance for emergency use., value: 1000 ft}
  altitude_increment: {cite: Vol 1 210b(2), says: The altitude is rounded up to this., value: 100 ft}
  accuracy_class(obstacle): {cite: Annex E 1.1b(4), says: The row of the accuracy standards., value: '"initial"'}

  class_f_below:
    replaces: true
    cite: Vol 1 221
    says: An emergency altitude clears obstacles only.
    gives: list of special_use_area
    value: '[]'

  clearance(obstacle):
    replaces: true
    cite: Vol 1 221
    says: The full clearance applies to the very edge.
    value: primary_clearance(obstacle)
