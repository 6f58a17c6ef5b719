# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1720b: for airways, feeder routes and en route holds.
study: [approach, holding, airway, departure]
for: procedure

rules:
  en_route_mountain_addition(obstacle):
    cite: Vol 1 1720b
    says: What a mountainous region adds to the en route clearance of 1,000 ft.
    gives: ft
    cases:
      - when: not in_mountains(obstacle)
        cite: Vol 1 1720a
        value: 0 ft
      - when: only_in_regions(obstacle, ["eastern-canada"])
        cite: Vol 1 1720b(1)
        value: 500 ft
      - value: 1000 ft
