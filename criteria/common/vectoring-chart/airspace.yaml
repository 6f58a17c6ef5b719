# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: vectoring-chart
for: sector

rules:
  ground_under(airspace_zone):
    cite: airspace
    says: >-
      The part of the sector, without its buffer, where this floor is the lowest of its kind. An isolation area that
      lies on the sector answers for its own ground. A floor with no boundary does not lower another.
    let:
      floor: airspace_zone.floor
      lower: >-
        [zone for zone in airspace_floor
        where given(zone.boundary) and zone.floor.above_ground == floor.above_ground
        and zone.floor.height < floor.height]
      flown: area if is_isolation_area else without(area, union(other.area for other in isolation_areas))
    value: without(overlap(flown, airspace_zone.boundary) otherwise flown, union(zone.boundary for zone in lower))

  highest_ground_in(area):
    cite: airspace
    says: The highest terrain in a piece of ground.
    value: highest(o in obstacles(area) where o.is_ground by ground_elevation(o))

  floor_of(airspace_zone):
    cite: airspace
    says: The highest that this floor lies over the sector, above sea level.
    gives: ft
    cases:
      - when: airspace_zone.floor.above_ground
        value: ground_elevation(highest_ground_in(ground_under(airspace_zone))) + airspace_zone.floor.height
      - value: airspace_zone.floor.height

  governing_airspace:
    cite: airspace
    says: The floor that lies highest over the sector.
    let:
      near: '[zone for zone in airspace_floor where not given(zone.boundary) or meets(zone.boundary, area)]'
      governing: '[zone for zone in near where wider_than(ground_under(zone), edge_tolerance)]'
    value: highest(zone in governing by floor_of(zone)) otherwise missing("the study gives no airspace_floor here")

  highest_floor:
    cite: airspace
    says: The highest floor of controlled airspace over the sector, above sea level.
    let:
      unstated: without(area, union(zone.boundary otherwise area for zone in airspace_floor))
    cases:
      - when: wider_than(unstated, edge_tolerance)
        value: at_least(floor_of(governing_airspace), "the study gives no airspace_floor at {point_in(unstated)}")
      - value: floor_of(governing_airspace)
    examples:
      - ground: 3000 ft
        given: {boundary: {circle: 1 NM, centre: 37N 120W}, airspace_floor: 1200 ft AGL}
        expect: 4200 ft

checks:
  altitude_is_in_controlled_airspace:
    cite: airspace
    says: The altitude is high enough for controlled airspace.
    must: charted_altitude >= airspace_altitude
    else: "{charted_altitude} is below the {airspace_altitude} that controlled airspace requires."
