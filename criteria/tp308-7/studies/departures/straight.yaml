# Straight departures, and turns over a facility.
# Runway 36 is 8,000 ft long and its DER is at 1N 40W. Positions were worked out from the text with pyproj.
format: 1
kind: departure
mountainous: false
vegetation: 0 ft
en_route_altitude: 5000 ft
airport: {name: TEST, position: 0.9889740N 40.0000000W, elevation: 120 ft, variation: 0E}
runways:
  "36":
    threshold: 0.9807044N 40.0000000W
    displaced_threshold: 1000 ft
    end: 1.0000000N 40.0000000W
    threshold_elevation: 60 ft
    end_elevation: 100 ft
    width: 150 ft
fixes:
  VOR: {position: 1.2009863N 40.0000000W, type: VOR/DME, variation: 0E}
  NDB: {position: 0.9665023N 40.0000000W, type: NDB, variation: 0E}
  LOC: {position: 0.9748767N 40.0000000W, type: LOC/DME, variation: 0E}
  ASIDE: {position: 1.6699532N 39.9986312W, type: VOR, variation: 0E}
routes:
  NDB: {runway: "36", legs: [{path: FM, fix: NDB, navaid: NDB, course: 360 degM}]}
  LOC: {runway: "36", legs: [{path: FM, fix: LOC, navaid: LOC, course: 360 degM}]}
  OFFSET: {runway: "36", legs: [{path: CF, fix: ASIDE, navaid: ASIDE, course: 360 degM}]}
  SHORT: {runway: "36", legs: [{path: CF, fix: VOR, navaid: VOR, course: 360 degM}]}
  VECTORS: {runway: "36", legs: [{path: VM, course: 360 degM}]}
  RNAV: {runway: "36", rnav: true, legs: [{path: DF, fix: VOR}]}
  RIGHT:
    runway: "36"
    legs:
      - {path: CF, fix: VOR, navaid: VOR, course: 360 degM}
      - {path: FM, fix: VOR, navaid: VOR, course: 90 degM}
  LEFT:
    runway: "36"
    legs:
      - {path: CF, fix: VOR, navaid: VOR, course: 360 degM}
      - {path: FM, fix: VOR, navaid: VOR, course: 270 degM}
  TWENTY:
    runway: "36"
    legs:
      - {path: CF, fix: VOR, navaid: VOR, course: 360 degM}
      - {path: FM, fix: VOR, navaid: VOR, course: 20 degM}
  TEN:
    runway: "36"
    legs:
      - {path: CF, fix: VOR, navaid: VOR, course: 360 degM}
      - {path: FM, fix: VOR, navaid: VOR, course: 350 degM}

test:
  says: >-
    The printed example of 1203a(1): a course 500 ft from the centreline makes the area 1,500 ft wide. The turns
    over the VOR are at the en route altitude, which 500 ft/NM reaches first, so the outer radius is 6.3 NM.
  obstacles:
    - {id: mast, position: 1.0837443N 39.9916801W, elevation: 1239.9 ft}
  expect:
    NDB:
      construction: straight
      minimum_gradient: 300 ft/NM
      minimum_climb_to: 1600 ft
    NDB section 1:
      controlling_obstacle: mast
      evaluation_area:
        holds:
          - 1.0669954N 39.9809628W
          - 1.2512322N 39.9400531W
          - 1.5401074N 40.0000000W
        excludes:
          - 1.0669954N 39.9806300W
          - 1.2512322N 39.9397202W
          - 1.5404423N 40.0000000W
    LOC section 1:
      evaluation_area:
        holds:
          - 1.1004931N 39.9810890W
          - 1.0167489N 40.0056614W
        excludes:
          - 1.1004931N 39.9807562W
          - 1.0167489N 40.0059942W
    OFFSET:
      beginning_width: 1500 ft
    SHORT:
      minimum_gradient: incomplete
      surface_at_end: {value: 1922.8 ft, within: 0.2 ft}
    SHORT section 1:
      evaluation_area:
        holds:
          - 1.1674885N 39.9718780W
        excludes:
          - 1.1674885N 39.9715452W
    VECTORS:
      minimum_gradient: not assessed
    RNAV:
      route_is_assessed: pass
    RIGHT section 2:
      evaluation_area:
        holds:
          - 1.2922290N 39.9941374W
          - 1.1566383N 39.8003180W
        excludes:
          - 1.2924659N 39.9943728W
          - 1.1563033N 39.8003180W
    LEFT section 2:
      evaluation_area:
        holds:
          - 1.2922290N 40.0058626W
          - 1.1566383N 40.1996820W
        excludes:
          - 1.2924659N 40.0056272W
          - 1.1563033N 40.1996820W
    TWENTY section 2:
      evaluation_area:
        holds:
          - 1.2181167N 40.0233054W
        excludes:
          - 1.2181749N 40.0236331W
    TEN section 2:
      evaluation_area:
        holds:
          - 1.2022923N 39.9752397W
        excludes:
          - 1.2023098N 39.9749074W
