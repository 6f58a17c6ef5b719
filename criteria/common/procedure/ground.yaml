# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: [approach, holding, airway, departure]
for: procedure
extends: mountainous_areas

rules:
  surveyed_ground:
    cite: obstacles
    says: The ground where a survey takes the place of the terrain.
    cases:
      - when: count(surveyed_areas) > 0
        assumes: In the areas that the study declares as surveyed, its obstacles take the place of the terrain.
        value: union(zone.boundary for zone in surveyed_areas)
      - value: nowhere()

  counts(obstacle):
    cite: obstacles
    says: Everything counts but a terrain post whose whole cell has been surveyed.
    value: obstacle.kind != "terrain" or not inside(obstacle, surveyed_ground)

  with_trees(height):
    cite: obstacles
    says: A height or an altitude that was worked out over the terrain. Until the trees are stated it is a lower bound.
    takes: {height: ft}
    cases:
      - when: given(vegetation)
        value: height
      - value: at_least(height, "the study gives no vegetation (write 0 ft if there is none)")
