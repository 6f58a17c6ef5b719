# A localizer approach whose circling area grows twice.
format: 1
kind: approach
fallback: tp308
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
altimeter: local
airport: {name: TEST, position: 30.0083534N 40.0000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0167069N 40.0000000W, threshold_elevation: 0 ft, width: 150 ft,
    vgsi: {angle: 3 deg, crossing_height: 50 ft}, lighting_class: IALS}
runway: "36"
type: LOC
facility: NAV
fixes:
  NAV: {position: 30.0200482N 40.0000000W, type: LOC/DME, variation: 0E}
  FAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: FAF, role: FAF, altitude: 1640 ft, highest_altitude: 1640 ft}
  - {path: TF, fix: MAP, role: MAP}
categories: [C]
minima: [{line: straight-in, altitude: 500 ft, rvr: 5500 ft}]

test:
  says: >-
    The radius is 2.834 NM at 1,000 ft, 2.895 NM at 2,000 ft and 2.958 NM at 3,000 ft. Each obstacle comes in only
    as the one before it raises the MDA. The VDP is 450 ft up a path of 3 deg.
  obstacles:
    - {id: first, position: 30.0083423N 39.9457810W, elevation: 1700 ft}
    - {id: second, position: 30.0083418N 39.9446208W, elevation: 2700 ft}
    - {id: outside, position: 30.0083411N 39.9430354W, elevation: 5000 ft}
  expect:
    circling area C:
      radius: 2.958 NM
      controlling_obstacle: second
      minimum_altitude: 3000 ft
      evaluation_area:
        holds:
          - 29.9651732N 40.0399913W
          - 30.0659504N 40.0000000W
        excludes:
          - 29.9649368N 40.0402625W
          - 30.0662845N 40.0000000W
    straight-in C: {tabulated_rvr: 6000 ft, tabulated_visibility: 1.125 SM, stated_range_is_enough: fail}
    procedure:
      visual_descent_distance: 1.413 NM
      visual_descent_point: 29.9763908N 40.0000000W
      vdp_has_room: pass
      vdp_fix_is_accurate: pass
      visual_surface_is_clear: not-assessed
      descent_matches_vgsi: pass
      final_has_no_highest_altitude: needs-approval
