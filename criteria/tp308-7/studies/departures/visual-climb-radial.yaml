# A visual climb over the airport.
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
fixes:
  VOR: {position: 0.9889740N 40.0000000W, type: VOR, variation: 0E}
visual_climb: {altitude: 900 ft, course: 90 degM, navaid: VOR}

test:
  says: >-
    440 ft and 264 ft round up to 800 ft, so the surface starts at 536 ft.
  obstacles:
    - {id: inside, position: 1.0551038N 40.0000000W, elevation: 440.0 ft}
    - {id: outside, position: 1.0554388N 40.0000000W, elevation: 537.0 ft}
    - {id: through, position: 0.9916227N 39.8618940W, elevation: 1296.5 ft}
  expect:
    VCOA:
      preliminary_altitude: 800 ft
      minimum_altitude: 900 ft
      navaid_is_on_the_airport: pass
      evaluation_area:
        holds:
          - 1.0273261N 39.8668844W
          - 0.9506165N 39.8668874W
        excludes:
          - 1.0276611N 39.8668843W
          - 0.9502815N 39.8668874W
