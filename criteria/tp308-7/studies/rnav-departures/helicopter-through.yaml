# Obstacles a foot through the surfaces of straight helicopter departures.
# Positions were worked out from the text with pyproj. Each lies 0.015 NM inside or outside a boundary.
format: 1
kind: departure
mountainous: false
vegetation: 0 ft
en_route_altitude: 3000 ft
heliport: {position: 0.9698520N 40.0000000W, elevation: 100 ft}
fixes:
  IDF: 1.0000000N 40.0000000W
  A: 1.1591142N 40.0000000W
  SITE: {position: 0.8325112N 40.0000000W, elevation: 250 ft}
helicopter_departures:
  WIDE:
    idf: IDF
    waypoints: [A]
  REMOTE:
    idf: IDF
    waypoints: [A]
    altimeter_site: SITE
    adverse_terrain: false
  VISUAL:
    idf: IDF
    waypoints: [A]
    restricted: true
    visual_segment: true
    idf_altitude: 1200 ft
    hover_height: 10 ft
    climb: {speed: 70 kt, bank: 14 deg}
    cruise: {speed: 70 kt, bank: 14 deg}
test:
  says: The flat area sets 600 ft, so the surface starts at 350 ft.
  obstacles:
  - {id: flat, position: 0.9999999N 39.9800328W, elevation: 350.00 ft}
  - {id: side, position: 1.1172418N 39.9584002W, elevation: 2528.27 ft}
  - {id: ahead, position: 1.0586210N 40.0000000W, elevation: 956.11 ft}
  - {id: pole, position: 0.9728153N 40.0000000W, elevation: 188.06 ft}
  expect:
    WIDE:
      minimum_idf_altitude: 600 ft
      idf_obstacle: flat
      controlling_obstacle: side
      penetration: {value: 1 ft, within: 0.3 ft}
      minimum_gradient: 400 ft/NM
      minimum_level_altitude: 3100 ft
      minimum_ceiling_altitude: 600 ft
    REMOTE: {idf_adjustment: 40 ft, minimum_idf_altitude: 700 ft}
    VISUAL:
      visual_obstacle: pole
      visual_penetration: {value: 1 ft, within: 0.3 ft}
      visual_surface_is_clear: fail
      visual_angle: 5.69 deg
      minimum_visibility: 2.07 SM
      visual_area:
        holds: [0.9997488N 40.0000000W, 0.9851070N 39.9951429W]
        excludes: [1.0002512N 40.0000000W, 0.9849517N 39.9946682W]
