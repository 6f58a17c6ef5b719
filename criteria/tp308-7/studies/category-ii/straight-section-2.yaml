format: 1
kind: approach
name: straight-section-2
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
    lights: [centreline]
runway: "36"
type: ILS
facility: NAV
categories: [A]
circling_categories: []
glidepath: {angle: 3 deg, crossing_height: 55 ft}
fixes:
  NAV: {position: 30.02474636N 40.00000000W, type: LOC/DME, variation: 0E}
  END: {position: 30.33412937N 40.00000000W, type: VOR, variation: 0E}
  IF: 29.81577415N 40.00000000W
  FAF: 29.91476181N 40.00000000W
  MAP: 30.00000000N 40.00000000W
final:
  - {path: IF, fix: IF, role: IF, navaid: NAV, altitude: 1800 ft}
  - {path: TF, fix: FAF, role: FAF, navaid: NAV, altitude: 1800 ft}
  - {path: TF, fix: MAP, role: MAP, navaid: NAV}
missed_approach:
  - {path: CF, fix: END, navaid: END, course: 360 degM, altitude: 3000 ft}
minima: [{line: ILS-CAT-II}]

test:
  says: >-
    Section 2 rises at 40:1 from 250 ft, 9,000 ft past the threshold. The secondary area rises at 12:1 from the
    nearest point of its inner edge. The runway lacks two of its lights.
  ground: 90 ft
  obstacles:
    - {id: primary, position: 30.10723357N 40.00000000W, elevation: 1001.00 ft}
    - {id: primary-below, position: 30.10723357N 40.00000000W, elevation: 999.00 ft}
    - {id: secondary, position: 30.10722910N 39.96572502W, elevation: 1134.49 ft}
    - {id: secondary-below, position: 30.10722910N 39.96572502W, elevation: 1132.49 ft}
  expect:
    category II missed approach A:
      start_height: 250 ft
      penetrations: ["category II missed approach A, section 2: primary", "category II missed approach A, section 2: secondary"]
      evaluation_area:
        holds: [30.10722605N 39.95554757W, 30.02477381N 40.00376014W]
        excludes: [30.10722601N 39.95542107W, 30.02471887N 40.00000000W]
    "category II missed approach A, section 2: primary": {penetration: {value: 1 ft, within: 0.3 ft}, clearing_altitude: not authorized, clearing_gradient: 201 ft/NM}
    "category II missed approach A, section 2: secondary": {penetration: {value: 1 ft, within: 0.3 ft}}
    ILS CAT II A: {minimum_altitude: not authorized}
    procedure: {category_ii_lighting_is_complete: fail}
