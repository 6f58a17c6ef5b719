format: 1
kind: approach
name: straight-with-a-gradient
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0082488N 40.0000000W, elevation: 100 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0164976N 40.0000000W, threshold_elevation: 100 ft, width: 100 ft}
runway: "36"
type: RNAV
categories: [B]
circling_categories: []
minima: [{line: LNAV, altitude: 600 ft}]
missed_approach_climb: {gradient: 300 ft/NM, up_to: 1800 ft}
fixes:
  PFAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
  END: 30.2505986N 40.0000000W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}
missed_approach:
  - {path: TF, fix: END, altitude: 3300 ft}

test:
  says: >-
    The surface rises by 252 ft/NM until the climb reaches 1,800 ft, and then by 152. The near tower is a foot below it,
    and the far mast a foot through. Calculator 5-9 gives the tower the steeper gradient.
  ground: 90 ft
  obstacles:
    - {id: mast, position: 30.1503589N 39.9807765W, elevation: 2155.39 ft}
    - {id: tower, position: 30.0458984N 40.0000000W, elevation: 1003.00 ft}
  expect:
    LNAV missed approach:
      greatest_penetration: {value: 1.0 ft, within: 0.3 ft}
      surface_obstacle: mast
      clearing_gradient: 300 ft/NM
      clearing_gradient_altitude: 2700 ft
