# Early turns, an RF leg, an airway, and routes that the chapter does not construct.
# Positions were worked out from the text with pyproj. Each lies 0.015 NM inside or outside a boundary.
format: 1
kind: departure
mountainous: false
vegetation: 0 ft
en_route_altitude: 7000 ft
rnav: true
ends_under_radar: true
airport: {name: TEST, position: 0.9889740N 40.0000000W, elevation: 100 ft, variation: 0E}
runways:
  '36': {threshold: 0.9779479N 40.0000000W, end: 1.0000000N 40.0000000W, threshold_elevation: 60 ft, end_elevation: 100
      ft}
fixes: {A: 1.2009863N 40.0000000W, T: 1.3014674N 39.7337442W, EAST: 0.9162298N 39.5840273W, END: 1.3349740N 39.8668705W,
  CENTRE: 1.2009834N 39.8668768W, AIRWAY: 1.3684747N 40.0000000W, NEXT: 1.4689676N 40.0000000W, HILLS: 1.6699532N 40.0000000W}
routes:
  TURN:
    runway: '36'
    legs:
    - {path: VA, course: 360 degM, altitude: 600 ft}
    - {path: DF, fix: EAST}
  STEEP:
    runway: '36'
    gradient: 400 ft/NM
    climb_to: 3000 ft
    legs:
    - {path: VA, course: 360 degM, altitude: 600 ft}
    - {path: DF, fix: EAST}
  ARC:
    runway: '36'
    legs:
    - {path: DF, fix: A, fly_over: true}
    - {path: RF, fix: END, centre: CENTRE, turn: right}
    - {path: FM, fix: END, course: 90 degM}
  JOIN:
    runway: '36'
    legs:
    - {path: VA, course: 360 degM, altitude: 600 ft}
    - {path: DF, fix: A}
    - {path: TF, fix: AIRWAY, on_airway: true}
    - {path: TF, fix: NEXT}
  VECTORS:
    runway: '36'
    legs:
    - {path: VA, course: 360 degM, altitude: 600 ft}
    - {path: VM, course: 360 degM}
  HEADING:
    runway: '36'
    legs:
    - {path: VA, course: 10 degM, altitude: 600 ft}
    - {path: DF, fix: T}
  IMPLIED:
    runway: '36'
    legs:
    - {path: DF, fix: T}
  LOW:
    runway: '36'
    ends_under_radar: false
    legs:
    - {path: VA, course: 360 degM, altitude: 600 ft}
    - {path: DF, fix: A, highest_altitude: 1500 ft}
transitions:
  HILLS:
  - {path: IF, fix: NEXT}
  - {path: TF, fix: HILLS}
test:
  says: The mast is 1 NM from the runway, and the surface starts there at 479.8 ft.
  obstacles:
  - {id: mast, position: 0.9916255N 39.9833607W, elevation: 900.00 ft}
  - {id: hill, position: 1.6029580N 40.0000000W, elevation: 6500.00 ft}
  expect:
    TURN leg 2:
      penetration: {value: 268.3 ft, within: 0.3 ft}
      required_gradient: 554 ft/NM
    TURN: {minimum_climb_to: 1200 ft, controlling_obstacle: mast}
    STEEP: {ica_length: 1.25 NM, minimum_gradient: 554 ft/NM}
    ARC leg 2:
      primary_area:
        holds: [1.3192408N 39.9843650W, 1.2722227N 39.9376510W]
        excludes: [1.3195961N 39.9847181W, 1.2718673N 39.9372980W]
    ARC: {bank_is_allowed: pass, every_leg_is_constructed: pass}
    JOIN leg 3:
      primary_area:
        holds: [1.2093600N 39.9336878W]
        excludes: [1.2093600N 39.9331886W]
    JOIN leg 4:
      primary_area:
        holds: [1.4019716N 39.9336832W, 1.3352283N 40.0000000W]
        excludes: [1.4019716N 39.9331839W, 1.3347258N 40.0000000W]
    JOIN: {turn_after_direct_leg_can_be_flown: pass}
    VECTORS: {every_leg_is_constructed: not-assessed, minimum_gradient: incomplete}
    HEADING: {minimum_gradient: not assessed}
    HILLS: {transition_is_cleared: fail, controlling_obstacle: hill}
    JOIN HILLS leg 1: {required_gradient: 234 ft/NM}
    IMPLIED: {ica_length: 2.50 NM}
    LOW: {climb_is_not_held_down: not-assessed, minimum_gradient: incomplete}
