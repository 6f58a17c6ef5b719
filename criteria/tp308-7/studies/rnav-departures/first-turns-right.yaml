# RNAV turns to the right out of the initial climb area: VA-DF, and the standard and minimum VI-CF.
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
fixes: {SLIGHT: 1.3349678N 39.7670233W, SQUARE: 0.9162298N 39.5840273W, ROUND: 0.5980263N 40.0499127W, TIGHT: 1.0502459N
    39.9334417W, WIDE: 1.1674741N 39.7004763W, SHALLOW: 1.3984286N 39.8074539W, SOON15: 1.3384376N 39.9377218W, SOON25: 1.3097342N
    39.8593751W, SOON60: 1.2009753N 39.7406019W, SOON90: 1.0502326N 39.7004877W}
routes:
  SLIGHT:
    runway: '36'
    legs:
    - {path: VA, course: 360 degM, altitude: 600 ft}
    - {path: DF, fix: SLIGHT, turn: right}
  SQUARE:
    runway: '36'
    legs:
    - {path: VA, course: 360 degM, altitude: 600 ft}
    - {path: DF, fix: SQUARE, turn: right}
  ROUND:
    runway: '36'
    legs:
    - {path: VA, course: 360 degM, altitude: 600 ft}
    - {path: DF, fix: ROUND, turn: right}
  TIGHT:
    runway: '36'
    legs:
    - {path: VA, course: 360 degM, altitude: 500 ft}
    - {path: DF, fix: TIGHT}
  WIDE:
    runway: '36'
    legs:
    - {path: VI, course: 360 degM}
    - {path: CF, fix: WIDE, true_course: 90.0058 degT}
  SHALLOW:
    runway: '36'
    legs:
    - {path: VI, course: 360 degM}
    - {path: CF, fix: SHALLOW, true_course: 40.0041 degT}
  SOON15:
    runway: '36'
    legs:
    - {path: VI, course: 360 degM}
    - {path: CF, fix: SOON15, true_course: 12.0013 degT}
  SOON25:
    runway: '36'
    legs:
    - {path: VI, course: 360 degM}
    - {path: CF, fix: SOON25, true_course: 28.0029 degT}
  SOON60:
    runway: '36'
    legs:
    - {path: VI, course: 360 degM}
    - {path: CF, fix: SOON60, true_course: 60.0050 degT}
  SOON90:
    runway: '36'
    legs:
    - {path: VI, course: 360 degM}
    - {path: CF, fix: SOON90, true_course: 90.0054 degT}
terrain: []
test:
  says: A climb to 600 ft takes 2.5 NM.
  expect:
    SLIGHT leg 2:
      primary_area:
        holds: [1.0712305N 40.0071232W, 1.3054154N 39.8637911W, 1.1746832N 39.9486551W, 1.0720721N 39.9001493W, 1.1647119N
            39.8201669W]
        excludes: [1.0714023N 40.0075923W, 1.3057625N 39.8641520W, 1.1749245N 39.9490930W, 1.0716946N 39.8998199W, 1.1644330N
            39.8197516W]
    SLIGHT: {ica_length: 2.50 NM, direct_fix_is_outside_every_turn: pass}
    SQUARE leg 2:
      primary_area:
        holds: [1.0712305N 40.0071232W, 1.0144413N 39.6339980W, 1.0814192N 39.7741472W, 0.9289364N 39.8784064W, 0.8942753N
            39.7614427W, 1.1247829N 39.8798825W]
        excludes: [1.0714023N 40.0075923W, 1.0148481N 39.6337051W, 1.0818885N 39.7739689W, 0.9284778N 39.8786104W, 0.8937791N
            39.7615218W, 1.1252683N 39.8797533W]
    SQUARE: {ica_length: 2.50 NM, direct_fix_is_outside_every_turn: pass}
    ROUND leg 2:
      primary_area:
        holds: [1.0712305N 40.0071232W, 0.7124634N 39.9209814W, 0.9157553N 40.0574761W, 0.7957626N 40.0830968W, 1.1247829N
            39.8798825W, 0.9685509N 39.8291253W]
        excludes: [1.0714023N 40.0075923W, 0.7121986N 39.9205572W, 0.9159259N 40.0579456W, 0.7958051N 40.0835941W, 1.1252683N
            39.8797533W, 0.9684636N 39.8286337W]
    ROUND: {ica_length: 2.50 NM, direct_fix_is_outside_every_turn: pass}
    TIGHT: {direct_fix_is_outside_every_turn: fail, va_leg_ends_high_enough: fail}
    SLIGHT initial climb:
      evaluation_area:
        holds: [1.0168139N 39.9944133W, 1.0335627N 40.0100452W, 1.0416209N 40.0000000W, 1.0002512N 40.0000000W]
        excludes: [1.0166838N 39.9939312W, 1.0334327N 40.0105274W, 1.0421234N 40.0000000W, 0.9997488N 40.0000000W]
    WIDE leg 2:
      evaluation_area:
        holds: [1.2174723N 39.7337521W, 1.2174827N 39.9129702W]
        excludes: [1.2179748N 39.7337521W, 1.2179852N 39.9129702W]
      primary_area:
        holds: [1.1342308N 39.7337596W, 1.0845195N 39.9694644W, 1.2107857N 40.0248359W]
        excludes: [1.1337283N 39.7337597W, 1.0841642N 39.9691114W, 1.2112209N 40.0250855W]
    SHALLOW leg 2:
      evaluation_area:
        holds: [1.4049076N 39.8669009W, 1.2215649N 40.0197602W]
        excludes: [1.4052305N 39.8672833W, 1.2218878N 40.0201426W]
      primary_area:
        holds: [1.3513973N 39.8035462W, 1.1595955N 39.9417450W]
        excludes: [1.3510743N 39.8031638W, 1.1592716N 39.9413634W]
    SOON15 leg 2:
      evaluation_area:
        holds: [1.3160672N 39.9932301W, 1.0299607N 39.9837448W, 1.0553363N 40.0158414W]
        excludes: [1.3161717N 39.9937185W, 1.0297326N 39.9833000W, 1.0552062N 40.0163236W]
      primary_area:
        holds: [1.2987590N 39.9123319W]
        excludes: [1.2986545N 39.9118436W]
    SOON25 leg 2:
      evaluation_area:
        holds: [1.3036311N 39.9188594W, 1.0246699N 39.9761171W, 1.0553363N 40.0158414W]
        excludes: [1.3038670N 39.9193002W, 1.0243273N 39.9757521W, 1.0552062N 40.0163236W]
      primary_area:
        holds: [1.2645486N 39.8458367W]
        excludes: [1.2643127N 39.8453959W]
    SOON60 leg 2:
      evaluation_area:
        holds: [1.2275277N 39.7942578W]
        excludes: [1.2279629N 39.7945074W]
      primary_area:
        holds: [1.1554353N 39.7529121W, 1.0130736N 39.9596715W, 1.0418790N 39.9316320W, 1.1388190N 39.9984485W, 1.1546752N
            39.9401635W]
        excludes: [1.1550002N 39.7526626W, 1.0126661N 39.9593793W, 1.0416277N 39.9311997W, 1.1392306N 39.9987348W, 1.1551776N
            39.9401635W]
    SOON90 leg 2:
      evaluation_area:
        holds: [1.1002307N 39.7337626W]
        excludes: [1.1007332N 39.7337625W]
      primary_area:
        holds: [1.0169892N 39.7337696W, 0.9950770N 39.9514338W, 1.0085909N 39.9149974W, 1.1388190N 39.9984485W, 1.1516847N
            39.8552171W]
        excludes: [1.0164867N 39.7337696W, 0.9945876N 39.9513208W, 1.0081557N 39.9147478W, 1.1392306N 39.9987348W, 1.1521701N
            39.8550879W]
    WIDE: {vi_leg_is_long_enough: pass}
