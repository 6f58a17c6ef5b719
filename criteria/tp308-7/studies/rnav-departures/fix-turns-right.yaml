# RNAV turns to the right at a fix, at 5,000 ft: fly-by, fly-over, two fly-overs, and direct.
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
fixes: {AHEAD: 1.1339909N 40.0000000W, TURN: 1.2679817N 40.0000000W, BY: 1.3768431N 39.8126450W, OVER: 1.2679551N 39.6006211W,
  AGAIN: 1.3390401N 39.9293973W, TWICE: 1.3390253N 39.6964203W, DIRECT: 1.6124608N 39.5920224W, BACK: 0.9329879N 39.6672203W}
routes:
  BY:
    runway: '36'
    legs:
    - {path: DF, fix: AHEAD, fly_over: true}
    - {path: TF, fix: TURN, highest_altitude: 5000 ft}
    - {path: TF, fix: BY}
  OVER:
    runway: '36'
    legs:
    - {path: DF, fix: AHEAD, fly_over: true}
    - {path: TF, fix: TURN, highest_altitude: 5000 ft, fly_over: true}
    - {path: TF, fix: OVER}
  TWICE:
    runway: '36'
    legs:
    - {path: DF, fix: AHEAD, fly_over: true}
    - {path: TF, fix: TURN, highest_altitude: 5000 ft, fly_over: true}
    - {path: TF, fix: AGAIN, fly_over: true, highest_altitude: 5000 ft}
    - {path: TF, fix: TWICE}
  DIRECT:
    runway: '36'
    legs:
    - {path: DF, fix: AHEAD, fly_over: true}
    - {path: TF, fix: TURN, highest_altitude: 5000 ft, fly_over: true}
    - {path: DF, fix: DIRECT}
  BACK:
    runway: '36'
    legs:
    - {path: DF, fix: AHEAD, fly_over: true}
    - {path: TF, fix: TURN, highest_altitude: 5000 ft, fly_over: true}
    - {path: DF, fix: BACK}
terrain: []
test:
  says: The turn radius is 5.49 NM.
  expect:
    BY: {course_change_is_allowed: pass, leg_is_long_enough: pass}
    BY leg 3:
      primary_area:
        holds: [1.2272741N 39.9502945W, 1.3470196N 39.9300459W, 1.3850909N 39.7984487W]
        excludes: [1.2270228N 39.9498622W, 1.3474548N 39.9302955W, 1.3853421N 39.7980163W]
      evaluation_area:
        holds: [1.2188994N 39.9358836W, 1.2929790N 40.0430182W, 1.3000503N 39.8454597W]
        excludes: [1.2186482N 39.9354512W, 1.2932303N 40.0434506W, 1.2996151N 39.8452102W]
    OVER leg 3:
      primary_area:
        holds: [1.3495721N 40.0063471W, 1.3764282N 39.8877534W, 1.3708951N 39.8275523W, 1.3473882N 39.7843366W]
        excludes: [1.3499274N 40.0067002W, 1.3769307N 39.8877534W, 1.3713673N 39.8273816W, 1.3478233N 39.7840870W]
      evaluation_area:
        holds: [1.3614153N 40.0181144W, 1.3866335N 39.8218596W, 1.3618924N 39.7760148W, 1.2179848N 39.9001570W]
        excludes: [1.3617706N 40.0184674W, 1.3871056N 39.8216888W, 1.3623275N 39.7757651W, 1.2174823N 39.9001571W]
    TWICE: {leg_is_long_enough: fail}
    TWICE leg 4:
      evaluation_area:
        holds: [1.3986065N 39.9472806W]
        excludes: [1.3990766N 39.9474568W]
    DIRECT leg 3:
      primary_area:
        holds: [1.3218219N 40.0431755W, 1.4260751N 39.9484038W]
        excludes: [1.3219937N 40.0436447W, 1.4264311N 39.9487562W]
    BACK leg 3:
      primary_area:
        holds: [1.3218219N 40.0431755W, 1.2499047N 39.7224601W, 1.3786433N 39.8048372W]
        excludes: [1.3219937N 40.0436447W, 1.2501406N 39.7220194W, 1.3790784N 39.8045876W]
