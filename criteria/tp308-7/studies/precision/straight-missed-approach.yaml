format: 1
kind: approach
name: straight-missed-approach
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.01099840N 40.00000000W, elevation: 100 ft, variation: 0E}
runways:
  "36":
    threshold: 30.00000000N 40.00000000W
    end: 30.02199677N 40.00000000W
    threshold_elevation: 100 ft
    touchdown_zone_elevation: 100 ft
    width: 150 ft
runway: "36"
type: ILS
facility: NAV
categories: [A]
circling_categories: []
glidepath: {angle: 3 deg, crossing_height: 55 ft}
fixes:
  NAV: {position: 30.02474636N 40.00000000W, type: LOC/DME, variation: 0E}
  END: {position: 30.33412937N 40.00000000W, type: VOR, variation: 0E}
  IF: 29.81474074N 40.00000000W
  FAF: 29.91498416N 40.00000000W
  MAP: 30.00000000N 40.00000000W
final:
  - {path: IF, fix: IF, role: IF, navaid: NAV, altitude: 2500 ft}
  - {path: CF, fix: FAF, role: FAF, navaid: NAV, course: 360 degM, altitude: 1800 ft}
  - {path: CF, fix: MAP, role: MAP, navaid: NAV, course: 360 degM}
missed_approach:
  - {path: CF, fix: END, navaid: END, course: 360 degM, altitude: 3000 ft}
minima: [{line: ILS, altitude: 300 ft}]

test:
  says: >-
    From a DA of 300 ft, 2,767 ft out, section 1b starts at 132.55 ft and ends at 427.31 ft. Each surface has an
    obstacle a foot through and a foot below, and so has each side of the edges that they share. Moving the DA point
    15.5 ft lifts section 1b by a foot. An obstacle in section 1a must first come under 1b, which moves the point 709
    ft.
  ground: 90 ft
  obstacles:
    - {id: 1a-w, position: 29.99450080N 40.00000000W, elevation: 153.94 ft}
    - {id: 1a-w-below, position: 29.99450080N 40.00000000W, elevation: 151.94 ft}
    - {id: 1a-x, position: 29.99450078N 40.00221118W, elevation: 212.74 ft}
    - {id: 1a-x-below, position: 29.99450078N 40.00221118W, elevation: 210.74 ft}
    - {id: 1c-by-1a, position: 29.99450075N 39.99652529W, elevation: 290.62 ft}
    - {id: 1c-by-1a-below, position: 29.99450075N 39.99652529W, elevation: 288.62 ft}
    - {id: 1a-end, position: 29.99640664N 39.99905233W, elevation: 133.55 ft}
    - {id: 1a-end-below, position: 29.99640664N 39.99905233W, elevation: 131.55 ft}
    - {id: 1b-start, position: 29.99640719N 39.99905233W, elevation: 133.55 ft}
    - {id: 1b-start-below, position: 29.99640719N 39.99905233W, elevation: 131.55 ft}
    - {id: 1b, position: 30.00740531N 39.99842038W, elevation: 273.90 ft}
    - {id: 1b-below, position: 30.00740531N 39.99842038W, elevation: 271.90 ft}
    - {id: 1b-edge, position: 30.00740521N 40.00527272W, elevation: 273.90 ft}
    - {id: 1b-edge-below, position: 30.00740521N 40.00527272W, elevation: 271.90 ft}
    - {id: 1c-by-1b, position: 30.00740516N 40.00640372W, elevation: 323.90 ft}
    - {id: 1c-by-1b-below, position: 30.00740516N 40.00640372W, elevation: 321.90 ft}
    - {id: 1b-end, position: 30.01948344N 40.00000000W, elevation: 428.03 ft}
    - {id: 1b-end-below, position: 30.01948344N 40.00000000W, elevation: 426.03 ft}
    - {id: start, position: 30.01952743N 40.00000000W, elevation: 428.51 ft}
    - {id: start-below, position: 30.01952743N 40.00000000W, elevation: 426.51 ft}
    - {id: primary, position: 30.10303909N 39.99683773W, elevation: 1187.83 ft}
    - {id: primary-below, position: 30.10303909N 39.99683773W, elevation: 1185.83 ft}
    - {id: secondary, position: 30.11806695N 39.95287965W, elevation: 1570.41 ft}
    - {id: secondary-below, position: 30.11806695N 39.95287965W, elevation: 1568.41 ft}
    - {id: outside-1c, position: 30.00824859N 39.99253349W, elevation: 1500.00 ft}
    - {id: outside-2, position: 30.11973334N 40.05705491W, elevation: 2900.00 ft}
  expect:
    missed approach section 1 from 300 ft:
      penetrations:
        - "missed approach section 1 from 300 ft: 1a-w"
        - "missed approach section 1 from 300 ft: 1a-x"
        - "missed approach section 1 from 300 ft: 1c-by-1a"
        - "missed approach section 1 from 300 ft: 1a-end"
        - "missed approach section 1 from 300 ft: 1b-start"
        - "missed approach section 1 from 300 ft: 1b"
        - "missed approach section 1 from 300 ft: 1b-edge"
        - "missed approach section 1 from 300 ft: 1c-by-1b"
        - "missed approach section 1 from 300 ft: 1b-end"
      section_1_is_clear: fail
      evaluation_area:
        holds: [29.99241999N 40.00000000W, 30.01947794N 40.00000000W, 30.00824859N 40.00740332W]
        excludes: [29.99236500N 40.00000000W, 30.01953293N 40.00000000W, 30.00824859N 40.00746651W]
      primary_area:
        holds: [30.00740521N 39.99473360W, 29.99450077N 39.99720907W]
        excludes: [30.00740521N 39.99467042W, 29.99450076N 39.99714589W]
    "missed approach section 1 from 300 ft: 1a-w": {section: 1a, penetration: {value: 1 ft, within: 0.1 ft}, clearing_altitude: 338 ft}
    "missed approach section 1 from 300 ft: 1a-x": {section: 1a, penetration: {value: 1 ft, within: 0.1 ft}}
    "missed approach section 1 from 300 ft: 1c-by-1a": {section: 1c, penetration: {value: 1 ft, within: 0.1 ft}}
    "missed approach section 1 from 300 ft: 1a-end": {section: 1a, penetration: {value: 1 ft, within: 0.1 ft}}
    "missed approach section 1 from 300 ft: 1b-start": {section: 1b, penetration: {value: 1 ft, within: 0.1 ft}}
    "missed approach section 1 from 300 ft: 1b": {section: 1b, penetration: {value: 1 ft, within: 0.1 ft}, clearing_altitude: 301 ft}
    "missed approach section 1 from 300 ft: 1b-edge": {section: 1b, penetration: {value: 1 ft, within: 0.1 ft}}
    "missed approach section 1 from 300 ft: 1c-by-1b": {section: 1c, penetration: {value: 1 ft, within: 0.1 ft}}
    "missed approach section 1 from 300 ft: 1b-end": {section: 1b, penetration: {value: 1 ft, within: 0.1 ft}}
    missed approach A:
      start_height: 427.31 ft
      is_turning: false
      penetrations:
        - "missed approach A, section 2: start"
        - "missed approach A, section 2: primary"
        - "missed approach A, section 2: secondary"
      surface_is_clear: fail
      evaluation_area:
        holds: [30.11973338N 39.94302100W]
        excludes: [30.11973334N 39.94294509W]
      primary_area:
        holds: [30.11973973N 39.96026034W]
        excludes: [30.11973970N 39.96018443W]
    "missed approach A, section 2: start": {penetration: {value: 1 ft, within: 0.3 ft}}
    "missed approach A, section 2: primary": {penetration: {value: 1 ft, within: 0.3 ft}}
    "missed approach A, section 2: secondary": {penetration: {value: 1 ft, within: 0.3 ft}}
