# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What the 40:1 surfaces of all three categories change in Volume 1's missed approach.
study: approach
template: true
extends: missed_approach_altitude

rules:
  penetration_of(zone, obstacle):
    replaces: true
    cite: Vol 1 216b
    says: An obstacle through the 40:1 surface keeps its allowance for accuracy under the surface of a steeper climb.
    takes: {zone: climb_zone}
    gives: ft
    let:
      through_40_to_1: height_to_gain(zone, obstacle) - climb_run(zone, obstacle) * surface_slope
      allowance: accuracy_allowance(zone, obstacle) if so_far(through_40_to_1) > 0 ft else 0 ft
    value: with_trees(raw_penetration(zone, obstacle) + allowance)
