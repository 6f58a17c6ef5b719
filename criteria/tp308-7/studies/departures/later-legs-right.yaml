# Radar guidance, a DME arc, a second intercept and a climb in a hold, with turns to the right.
# The DER is at 1N 40W. Positions were worked out from the text with pyproj.
format: 1
kind: departure
mountainous: false
vegetation: 0 ft
en_route_altitude: 9000 ft
airport: {name: TEST, position: 0.9889740N 40.0000000W, elevation: 100 ft, variation: 0E}
runways:
  "36": {threshold: 0.9779479N 40.0000000W, end: 1.0000000N 40.0000000W, end_elevation: 100 ft}
fixes:
  RADAR: {position: 0.9999996N 39.9500821W, type: radar, variation: 0E}
  FIELD: {position: 1.0000000N 40.0000000W, type: VOR/DME, variation: 0E}
  AHEAD: {position: 1.1674886N 40.0000000W, type: VOR, variation: 0E}
  ASIDE: {position: 2.3398969N 39.8834459W, type: VOR, variation: 0E}
  FIRST: 1.0837443N 40.0000000W
  ENTRY: 1.3349770N 40.0000000W
  EXIT: 0.9999830N 39.6672137W
routes:
  RADAR: {runway: "36", legs: [{path: FM, fix: FIELD, navaid: RADAR, course: 360 degM}]}
  ARC:
    runway: "36"
    legs:
      - {path: CF, fix: ENTRY, navaid: FIELD, course: 360 degM}
      - {path: AF, fix: EXIT, navaid: FIELD, turn: right}
      - {path: FM, fix: EXIT, navaid: FIELD, course: 90 degM}
  INTERCEPT:
    runway: "36"
    legs:
      - {path: CF, fix: FIRST, navaid: FIELD, course: 360 degM}
      - {path: TF, fix: AHEAD}
      - {path: VI, course: 90 degM}
      - {path: CF, fix: ASIDE, navaid: ASIDE, course: 360 degM}
  AWAY:
    runway: "36"
    legs:
      - {path: CF, fix: FIRST, navaid: FIELD, course: 360 degM}
      - {path: TF, fix: AHEAD}
      - {path: VI, course: 315 degM}
      - {path: CF, fix: ASIDE, navaid: ASIDE, course: 360 degM}
  HOLD:
    runway: "36"
    legs:
      - {path: CF, fix: AHEAD, navaid: AHEAD, course: 360 degM}
      - {path: HA, fix: AHEAD, course: 180 degM, turn: right, altitude: 5000 ft, holding_study: Shuttle 1}
      - {path: FM, fix: AHEAD, navaid: AHEAD, course: 270 degM}
  HIGH HOLD:
    runway: "36"
    legs:
      - {path: CF, fix: AHEAD, navaid: AHEAD, course: 360 degM}
      - {path: HA, fix: AHEAD, course: 180 degM, turn: right, altitude: 9000 ft}

test:
  says: >-
    A radar course is 5 NM wide on each side, with 2 NM more of secondary area. The arc has a radius of 20 NM and is 4
    NM wide on each side. The second intercept's outer arc has a radius of 7.3 NM, and starts 1 NM past the VOR and
    1.5 NM aside. After the hold the surface starts at 100 + 0.76 x 4,900 = 3,824 ft, 1.5 NM from the VOR, and the
    peak, 20 NM from the VOR, is a foot through it. A heading that leads away from its course ends the assessment.
  obstacles:
    - {id: peak, position: 1.1674688N 40.3328046W, elevation: 6635.2 ft}
  expect:
    RADAR: {construction: straight, courses_run_through_their_navaids: pass, reaches_en_route: true}
    RADAR section 1:
      evaluation_area:
        holds: [1.5024637N 39.9169540W, 1.5024637N 40.0830460W, 1.1674882N 39.9542394W]
        excludes: [1.5024636N 39.9166212W, 1.5024636N 40.0833788W, 1.1674882N 39.9537402W]
    RADAR section 1 secondary:
      evaluation_area: {holds: [1.5024621N 39.8836690W], excludes: [1.5024621N 39.8833362W]}
    ARC: {courses_run_through_their_navaids: pass, reaches_en_route: true}
    ARC section 2:
      evaluation_area:
        holds: [1.2304483N 39.6729886W, 1.1537964N 39.7817709W, 0.9999713N 39.5673778W]
        excludes: [1.2306404N 39.6727160W, 1.1536043N 39.7820436W]
    ARC section 2 secondary:
      evaluation_area:
        holds: [1.2496586N 39.6457239W, 1.1345848N 39.8090338W]
        excludes: [1.2498507N 39.6454513W, 1.1343927N 39.8093064W]
    INTERCEPT: {route_has_guidance_in_time: pass, reaches_en_route: true}
    INTERCEPT section 2:
      evaluation_area:
        holds: [1.2054397N 40.0229513W, 1.2411773N 39.8186166W, 1.7536934N 39.8834882W]
        excludes: [1.2055269N 40.0234430W]
    AWAY: {reaches_en_route: false}
    HOLD: {surface_leaving_hold: 3824 ft, climb_in_hold_is_studied: pass, reaches_en_route: true}
    HOLD after the hold:
      controlling_obstacle: peak
      penetration: {value: 1 ft, within: 0.3 ft}
      surface_after_hold_is_clear: fail
    HIGH HOLD: {climb_in_hold_is_studied: needs-approval, reaches_en_route: true}
