# The final runs north to the threshold, 3 NM from the VOR. Its primary half-width there is 1.15 NM, and its
# secondary width 0.1 NM. Points on edges are 60 ft inside and outside.
format: 1
kind: approach
name: mda-is-raised
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.008353N 40.000000W, elevation: 0 ft, variation: 0E}
runways:
  "36": {threshold: 30.000000N 40.000000W, end: 30.016707N 40.000000W, threshold_elevation: 0 ft}
runway: "36"
type: VOR
facility: NAV
categories: [C]
circling_categories: []
fixes:
  NAV: {position: 29.949879N 40.000000W, type: VOR/DME, variation: 0E}
  MAP: 30.000000N 40.000000W
  END: {position: 30.167067N 40.000000W, type: VOR/DME, variation: 0E}
final:
  - {path: IF, fix: NAV, role: FAF, altitude: 1000 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}
missed_approach:
  - {path: CF, fix: END, navaid: END, course: 360 degM, altitude: 4000 ft}
  - {path: HM, fix: END, course: 360 degM, turn: right, time: 1 min, altitude: 4000 ft}

test:
  says: >-
    No MDA is stated. The mast needs 1,300 - 4 x 151.9 + 250 = 942.4 ft. The surface ends at 710 + 1,519 ft, short of
    the 3,000 ft that is 1,000 ft below the altitude, so the aircraft climbs in the hold.
  obstacles:
    - {id: mast, position: 30.066827N 40.000000W, elevation: 1300.0 ft}
    - {id: in-hold, position: 30.250599N 40.000000W, elevation: 2990.0 ft}
  expect:
    missed approach C:
      surface_obstacle: mast
      surface_over_obstacle: 1317.6 ft
      greatest_penetration: -17.6 ft
      obstruction_altitude: 2300 ft
      end_surface_elevation: 2229 ft
      shuttle_note: Shuttle climb to 4,000 ft BPOC.
      minimum_altitude: 4000 ft
    "straight-in missed approach: climb in hold at END":
      climb_obstacle: in-hold
      shuttle_climb_is_clear: fail
    straight-in C:
      minimum_altitude: 960 ft
      controlled_by: the missed approach
