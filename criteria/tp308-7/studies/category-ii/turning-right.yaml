format: 1
kind: approach
name: turning-right
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.01099840N 40.00000000W, elevation: 100 ft, variation: 0E, control_tower: part-time}
runways:
  "36":
    threshold: 30.00000000N 40.00000000W
    end: 30.02199677N 40.00000000W
    threshold_elevation: 100 ft
    end_elevation: 100 ft
    touchdown_zone_elevation: 100 ft
    width: 150 ft
    approach_lights: ALSF-2
    lights: [touchdown-zone, centreline, high-intensity-edge]
    inner_approach_zone: {start: 200 ft, length: 2400 ft, width: 400 ft, slope: 2 percent}
    approach_light_plane: {start: 200 ft, length: 2400 ft, width: 400 ft, slope: 1 percent}
runway: "36"
type: ILS
facility: NAV
categories: [A]
circling_categories: []
glidepath: {angle: 3 deg, crossing_height: 55 ft}
fixes:
  NAV: {position: 30.02474636N 40.00000000W, type: LOC/DME, variation: 0E}
  END: {position: 29.79940179N 39.82759567W, type: VOR, variation: 0E}
  IF: 29.81577415N 40.00000000W
  FAF: 29.91476181N 40.00000000W
  MAP: 30.00000000N 40.00000000W
final:
  - {path: IF, fix: IF, role: IF, navaid: NAV, altitude: 1800 ft}
  - {path: TF, fix: FAF, role: FAF, navaid: NAV, altitude: 1800 ft}
  - {path: TF, fix: MAP, role: MAP, navaid: NAV}
missed_approach:
  - {path: CA, course: 360 degM, altitude: 700 ft}
  - {path: DF, fix: END, turn: right, altitude: 3000 ft}
minima: [{line: ILS-CAT-II}]

test:
  says: >-
    A turn at 700 ft extends surface A1 by 2 NM, to 553.8 ft. The turn is of more than 90 deg, and ends behind surface
    A, so it has a section 3 and the far tieback.
  ground: 90 ft
  obstacles:
    - {id: extension, position: 30.04124361N 40.00853283W, elevation: 405.62 ft}
    - {id: extension-below, position: 30.04124361N 40.00853283W, elevation: 403.62 ft}
    - {id: ahead, position: 30.06915824N 40.00000000W, elevation: 654.81 ft}
    - {id: ahead-below, position: 30.06915824N 40.00000000W, elevation: 652.81 ft}
    - {id: inside, position: 30.01099737N 39.98357140W, elevation: 654.81 ft}
    - {id: inside-below, position: 30.01099737N 39.98357140W, elevation: 652.81 ft}
    - {id: behind, position: 29.98625002N 39.97725835W, elevation: 804.81 ft}
    - {id: behind-below, position: 29.98625002N 39.97725835W, elevation: 802.81 ft}
    - {id: other-side, position: 30.01099532N 40.02843412W, elevation: 2500.00 ft}
  expect:
    category II missed approach A:
      turn_height: 553.8 ft
      section_1_area:
        holds: [30.05813170N 39.98596213W]
        excludes: [30.05818744N 40.00000000W, 30.05813169N 39.98586730W]
      far_tieback: {holds: [30.00797381N 40.00252740W], excludes: [30.00797377N 40.00410703W]}
      penetrations:
        - "category II missed approach A, A1 extended: extension"
        - "category II missed approach A, section 2: ahead"
        - "category II missed approach A, section 2: inside"
        - "category II missed approach A, section 3: behind"
    "category II missed approach A, A1 extended: extension": {penetration: {value: 1 ft, within: 0.3 ft}}
    "category II missed approach A, section 2: ahead": {penetration: {value: 1 ft, within: 0.3 ft}}
    "category II missed approach A, section 2: inside": {penetration: {value: 1 ft, within: 0.3 ft}}
    "category II missed approach A, section 3: behind": {penetration: {value: 1 ft, within: 0.3 ft}}
