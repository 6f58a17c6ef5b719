# RNAV turns to the left at a fix, at 5,000 ft: fly-by, fly-over, two fly-overs, and direct.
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
fixes: {AHEAD: 1.1339909N 40.0000000W, TURN: 1.2679817N 40.0000000W, BY: 1.3768431N 40.1873550W, OVER: 1.2679551N 40.3993789W,
  AGAIN: 1.3390401N 40.0706027W, TWICE: 1.3390253N 40.3035797W, DIRECT: 1.6124608N 40.4079776W, BACK: 0.9329879N 40.3327797W}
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
        holds: [1.2272741N 40.0497055W, 1.3470196N 40.0699541W, 1.3850909N 40.2015513W]
        excludes: [1.2270228N 40.0501378W, 1.3474548N 40.0697045W, 1.3853421N 40.2019837W]
      evaluation_area:
        holds: [1.2188994N 40.0641164W, 1.2929790N 39.9569818W, 1.3000503N 40.1545403W]
        excludes: [1.2186482N 40.0645488W, 1.2932303N 39.9565494W, 1.2996151N 40.1547898W]
    OVER leg 3:
      primary_area:
        holds: [1.3495721N 39.9936529W, 1.3764282N 40.1122466W, 1.3708951N 40.1724477W, 1.3473882N 40.2156634W]
        excludes: [1.3499274N 39.9932998W, 1.3769307N 40.1122466W, 1.3713673N 40.1726184W, 1.3478233N 40.2159130W]
      evaluation_area:
        holds: [1.3614153N 39.9818856W, 1.3866335N 40.1781404W, 1.3618924N 40.2239852W, 1.2179848N 40.0998430W]
        excludes: [1.3617706N 39.9815326W, 1.3871056N 40.1783112W, 1.3623275N 40.2242349W, 1.2174823N 40.0998429W]
    TWICE: {leg_is_long_enough: fail}
    TWICE leg 4:
      evaluation_area:
        holds: [1.3986065N 40.0527194W]
        excludes: [1.3990766N 40.0525432W]
    DIRECT leg 3:
      primary_area:
        holds: [1.3218219N 39.9568245W, 1.4260751N 40.0515962W]
        excludes: [1.3219937N 39.9563553W, 1.4264311N 40.0512438W]
    BACK leg 3:
      primary_area:
        holds: [1.3218219N 39.9568245W, 1.2499047N 40.2775399W, 1.3786433N 40.1951628W]
        excludes: [1.3219937N 39.9563553W, 1.2501406N 40.2779806W, 1.3790784N 40.1954124W]
