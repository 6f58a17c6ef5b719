# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: vectoring-chart
for: sector

rules:
  stands_in(obstacle, mountain_zone):
    cite: mountains
    says: Whether an obstacle stands in this mountainous area. One without a boundary is everywhere.
    value: mountain_zone.designated and (inside(obstacle, mountain_zone.boundary) otherwise true)

  in_mountains(obstacle):
    cite: mountains
    says: Whether an obstacle stands in any mountainous area.
    value: any(stands_in(obstacle, zone) for zone in mountainous)

  only_in_regions(obstacle, regions):
    cite: mountains
    says: Whether every mountainous area that holds an obstacle is stated to be in one of these regions.
    takes: {regions: list of mountain_region}
    value: all((zone.region in regions otherwise false) or not stands_in(obstacle, zone) for zone in mountainous)
