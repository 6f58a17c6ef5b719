# Turns of 90 degrees to the right: at once, at an altitude, at a fix and on to a radial.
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
  NEAR: {position: 1.0752775N 39.2512131W, type: VOR, variation: 0E}
  MIDDLE: {position: 1.1288692N 39.2511997W, type: VOR, variation: 0E}
  FAR: {position: 1.1791115N 39.2511865W, type: VOR, variation: 0E}
  DME: {position: 1.0000000N 40.0000000W, type: DME}
routes:
  TURN:
    runway: "36"
    legs:
      - {path: CF, fix: NEAR, navaid: NEAR, course: 90 degM}
  ALTITUDE:
    runway: "36"
    legs:
      - {path: VA, course: 360 degM, altitude: 1100 ft}
      - {path: CF, fix: MIDDLE, navaid: MIDDLE, course: 90 degM}
  FIX:
    runway: "36"
    legs:
      - {path: VD, course: 360 degM, navaid: DME, distance: 8 NM}
      - {path: CF, fix: FAR, navaid: FAR, course: 90 degM}
  RADIAL:
    runway: "36"
    legs:
      - {path: VI, course: 360 degM}
      - {path: CF, fix: FAR, navaid: FAR, course: 90 degM}

test:
  says: >-
    The mast is a foot through the surface of the turning departure. The DME fix has an error of 0.35 NM.
    At 500 ft/NM an aircraft is above 3,500 ft at that fix and at the radial, where the radii are 2.9 and 6.3 NM.
  obstacles:
    - {id: mast, position: 1.0251217N 39.9001633W, elevation: 1225.8 ft}
  expect:
    TURN:
      construction: turning
      route_has_guidance_in_time: pass
      courses_run_through_their_navaids: pass
    TURN section 2:
      penetration: {value: 1.0 ft, within: 0.2 ft}
      required_gradient: {value: 242.7 ft/NM, within: 0.3 ft/NM}
      evaluation_area:
        holds:
          - 1.0985171N 39.9833636W
          - 1.1421869N 39.7503988W
          - 0.9922586N 39.8336072W
        excludes:
          - 1.0987539N 39.9835989W
          - 1.1425219N 39.7503987W
          - 0.9919237N 39.8336072W
          - 1.0167489N 40.0059942W
    ALTITUDE:
      construction: combination
      section_1_length: 5.00 NM
    ALTITUDE section 2:
      penetration: {value: -443.0 ft, within: 0.2 ft}
      evaluation_area:
        holds:
          - 1.1535010N 39.9947899W
          - 1.0033497N 39.9833607W
        excludes:
          - 1.1537378N 39.9950252W
          - 1.0000000N 39.9833607W
    FIX:
      earliest_turn: 6.65 NM
      latest_turn: 8.35 NM
      run_to_course: {value: 12.45 NM, within: 0.02 NM}  # 8 NM, a quarter circle of 2.7 NM, and 0.21 NM to the course
    FIX section 2:
      evaluation_area:
        holds:
          - 1.2143469N 40.0077772W
          - 1.1117147N 39.9667202W
        excludes:
          - 1.2145838N 40.0080125W
          - 1.1110448N 39.9667202W
    RADIAL:
      section_1_length: {value: 7.8 NM, within: 0.02 NM}
      earliest_turn: {value: 6.8 NM, within: 0.02 NM}
      latest_turn: {value: 10.7 NM, within: 0.02 NM}
