format: 1
kind: approach
name: point-in-space
helicopter_only: true
categories: [A]
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 0 ft, variation: 0E}
heliport: {name: Pad, position: 30.0000000N 40.0000000W, elevation: 0 ft, length: 100 ft, width: 100 ft}
type: LOC
with_ils: false
point_in_space: true
facility: LOC
altimeter: {site: local, adverse_terrain: false}
fixes:
  LOC: {position: 30.0000000N 40.0000000W, type: LOC/DME, variation: 0E}
  FAF: 29.7836422N 40.0000000W
  MAP: 29.8329289N 40.0000000W
final:
  - {path: IF, fix: FAF, role: FAF, navaid: LOC, altitude: 1525 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: LOC, course: 360 degM}
minima: [{line: straight-in, altitude: 640 ft}]

test:
  says: >-
    The altimeter is at the heliport, 10 NM from the MAP, so 23 ft rounds to an adjustment of 20 ft. The final area
    ends at the MAP. The surface is the hill that is within 5,200 ft of it. The FAF is 12.95 NM from the heliport,
    which adds 70 times 5 ft, and is too far out for a localizer.
  obstacles:
    - {id: hill, kind: spot-height, position: 29.8471997N 40.0000000W, elevation: 120 ft}
    - {id: beyond, kind: spot-height, position: 29.8472547N 40.0000000W, elevation: 200 ft}
    - {id: mast, position: 29.8345997N 40.0000000W, elevation: 280.0 ft}
  expect:
    procedure:
      final_altimeter_adjustment: 20 ft
      long_final_adjustment: 350 ft
      faf_is_within_range: fail
      use_suits_the_aerodrome: not applicable
      surface_near_map: 120 ft
      straight_in_gradient: 300 ft/NM
      point_in_space_is_remote: pass
      point_in_space_notes:
        - Proceed VFR from the missed approach point, or fly the missed approach. No alternate minima.
        - "Pad: 360°, 10 NM"
    FAF to MAP: {unrounded_altitude: 620 ft}
    straight-in A: {height: 520 ft, visibility: 1 SM}
