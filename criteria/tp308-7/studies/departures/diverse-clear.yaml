# Every obstacle is a foot under its surface, or low.
# Runway 36 is 8,000 ft long and its DER is at 1N 40W. Positions were worked out from the text with pyproj.
format: 1
kind: departure
mountainous: false
vegetation: 0 ft
en_route_altitude: 2000 ft
airport: {name: TEST, position: 0.9889740N 40.0000000W, elevation: 120 ft, variation: 0E}
runways:
  "36":
    threshold: 0.9807044N 40.0000000W
    displaced_threshold: 1000 ft
    end: 1.0000000N 40.0000000W
    threshold_elevation: 60 ft
    end_elevation: 100 ft
    width: 150 ft
diverse_departures: {D: "36"}

test:
  says: >-
    A low obstacle 51 ft above the DER and 2,000 ft out gets a note. One of 49 ft does not.
  obstacles:
    - {id: one, position: 1.0251233N 39.9921795W, elevation: 326.9 ft}
    - {id: two, position: 0.9916245N 39.9168036W, elevation: 1144.0 ft}
    - {id: three, position: 0.9162555N 40.0332778W, elevation: 1154.8 ft}
    - {id: low, position: 1.0055130N 40.0005477W, elevation: 151.0 ft}
    - {id: lower, position: 1.0055130N 39.9994523W, elevation: 149.0 ft}
  expect:
    D:
      minimum_gradient: 200 ft/NM
      minimum_climb_to: not applicable
      gradient_is_steep_enough: pass
      visual_climb_is_offered: not applicable
      en_route_altitude_has_its_clearance: advice
      close_in_notes: ["structure, 2,000 ft past the DER, 200 ft left of the centreline, 151 ft ASL"]
    D zone 1:
      penetration: {value: -1.0 ft, within: 0.2 ft}
      evaluation_area:
        holds:
          - 1.0167489N 39.9943386W
          - 1.0167489N 40.0056614W
          - 1.0333303N 40.0000000W
        excludes:
          - 1.0167489N 39.9940058W
          - 1.0167489N 40.0059942W
          - 1.0336652N 40.0000000W
          - 0.9998325N 40.0000000W
    D zone 2:
      penetration: {value: -1.0 ft, within: 0.2 ft}
      evaluation_area:
        holds:
          - 0.9836281N 39.9500823W
          - 1.2093271N 40.0000000W
          - 1.0167489N 39.9940058W
        excludes:
          - 0.9832931N 39.9500823W
          - 1.2096621N 40.0000000W
          - 1.0167489N 40.0000000W
    D zone 3:
      penetration: {value: -1.0 ft, within: 0.2 ft}
      evaluation_area:
        holds:
          - 0.9832931N 40.0499177W
          - 0.8149299N 40.0000000W
        excludes:
          - 0.9836281N 40.0499177W
          - 0.8145950N 40.0000000W
