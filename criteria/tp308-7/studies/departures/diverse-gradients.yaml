# Obstacles through each surface, and a sector to be avoided.
# Runway 36 is 8,000 ft long and its DER is at 1N 40W. Positions were worked out from the text with pyproj.
format: 1
kind: departure
mountainous: false
vegetation: 0 ft
en_route_altitude: 2600 ft
airport: {name: TEST, position: 0.9889740N 40.0000000W, elevation: 120 ft, variation: 0E}
runways:
  "36":
    threshold: 0.9807044N 40.0000000W
    displaced_threshold: 1000 ft
    end: 1.0000000N 40.0000000W
    threshold_elevation: 60 ft
    end_elevation: 100 ft
    width: 150 ft
diverse_departures:
  D: {runway: "36", gradient: 300 ft/NM, climb_to: 1500 ft}
  AVOIDING: {runway: "36", gradient: 510 ft/NM, climb_to: 1700 ft, avoid: [{first_bearing: 72 degM, last_bearing: 104 degM}]}
  NARROW: {runway: "36", avoid: [{first_bearing: 74 degM, last_bearing: 104 degM}]}

test:
  says: >-
    Zone 1 needs 342 / (0.76 x 1.5) = 300 ft/NM. The peak bears 088.2 from the airport, so a sector from 074 does
    not leave it 15 degrees.
  obstacles:
    - {id: one, position: 1.0251233N 39.9921795W, elevation: 441.9 ft}
    - {id: peak, position: 0.9916245N 39.9168036W, elevation: 1900.0 ft}
    - {id: far, position: 1.2009863N 40.0000000W, elevation: 1923.8 ft}
    - {id: three, position: 0.9162555N 40.0332778W, elevation: 1156.8 ft}
  expect:
    D:
      minimum_gradient: 404 ft/NM
      minimum_climb_to: 2500 ft
      controlling_obstacle: peak
      gradient_is_steep_enough: fail
      gradient_is_held_long_enough: fail
      visual_climb_is_offered: fail
      take_off_minima: SPEC VIS
    D zone 1:
      required_gradient: {value: 299.9 ft/NM, within: 0.3 ft/NM}
      required_climb_to: {value: 549.9 ft, within: 0.2 ft}
    D zone 2:
      required_climb_to: {value: 2499.8 ft, within: 0.2 ft}
    D zone 3:
      penetration: {value: 1.0 ft, within: 0.2 ft}
      required_gradient: {value: 200.2 ft/NM, within: 0.3 ft/NM}
    AVOIDING:
      minimum_gradient: 300 ft/NM
      controlling_obstacle: one
      steep_gradient_is_approved: needs-approval
      avoided_sector_can_be_avoided: pass
    NARROW:
      controlling_obstacle: peak
