# yaml-language-server: $schema=../../schemas/rules.schema.json
# For any subject that has the input `mountainous`.
module: mountainous_areas
template: true

choices:
  mountain_region: [eastern-us, puerto-rico, hawaii, western-us, alaska, eastern-canada, western-canada, other]

records:
  mountain_zone:
    short: designated
    fields:
      name: text
      designated: {type: boolean, default: true, says: Whether it is mountainous.}
      boundary: {type: area, says: The default is everywhere.}
      region: {type: mountain_region}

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
