# RNAV turns to the left out of the initial climb area: VA-DF, and the standard and minimum VI-CF.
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
fixes: {SLIGHT: 1.3349678N 40.2329767W, SQUARE: 0.9162298N 40.4159727W, ROUND: 0.5980263N 39.9500873W, TIGHT: 1.0502459N
    40.0665583W, WIDE: 1.1674741N 40.2995237W, SHALLOW: 1.3984286N 40.1925461W, SOON15: 1.3384376N 40.0622782W, SOON25: 1.3097342N
    40.1406249W, SOON60: 1.2009753N 40.2593981W, SOON90: 1.0502326N 40.2995123W}
routes:
  SLIGHT:
    runway: '36'
    legs:
    - {path: VA, course: 360 degM, altitude: 600 ft}
    - {path: DF, fix: SLIGHT, turn: left}
  SQUARE:
    runway: '36'
    legs:
    - {path: VA, course: 360 degM, altitude: 600 ft}
    - {path: DF, fix: SQUARE, turn: left}
  ROUND:
    runway: '36'
    legs:
    - {path: VA, course: 360 degM, altitude: 600 ft}
    - {path: DF, fix: ROUND, turn: left}
  TIGHT:
    runway: '36'
    legs:
    - {path: VA, course: 360 degM, altitude: 500 ft}
    - {path: DF, fix: TIGHT}
  WIDE:
    runway: '36'
    legs:
    - {path: VI, course: 360 degM}
    - {path: CF, fix: WIDE, true_course: 269.9942 degT}
  SHALLOW:
    runway: '36'
    legs:
    - {path: VI, course: 360 degM}
    - {path: CF, fix: SHALLOW, true_course: 319.9959 degT}
  SOON15:
    runway: '36'
    legs:
    - {path: VI, course: 360 degM}
    - {path: CF, fix: SOON15, true_course: 347.9987 degT}
  SOON25:
    runway: '36'
    legs:
    - {path: VI, course: 360 degM}
    - {path: CF, fix: SOON25, true_course: 331.9971 degT}
  SOON60:
    runway: '36'
    legs:
    - {path: VI, course: 360 degM}
    - {path: CF, fix: SOON60, true_course: 299.9950 degT}
  SOON90:
    runway: '36'
    legs:
    - {path: VI, course: 360 degM}
    - {path: CF, fix: SOON90, true_course: 269.9946 degT}
terrain: []
test:
  says: A climb to 600 ft takes 2.5 NM.
  expect:
    SLIGHT leg 2:
      primary_area:
        holds: [1.0712305N 39.9928768W, 1.3054154N 40.1362089W, 1.1746832N 40.0513449W, 1.0720721N 40.0998507W, 1.1647119N
            40.1798331W]
        excludes: [1.0714023N 39.9924077W, 1.3057625N 40.1358480W, 1.1749245N 40.0509070W, 1.0716946N 40.1001801W, 1.1644330N
            40.1802484W]
    SLIGHT: {ica_length: 2.50 NM, direct_fix_is_outside_every_turn: pass}
    SQUARE leg 2:
      primary_area:
        holds: [1.0712305N 39.9928768W, 1.0144413N 40.3660020W, 1.0814192N 40.2258528W, 0.9289364N 40.1215936W, 0.8942753N
            40.2385573W, 1.1247829N 40.1201175W]
        excludes: [1.0714023N 39.9924077W, 1.0148481N 40.3662949W, 1.0818885N 40.2260311W, 0.9284778N 40.1213896W, 0.8937791N
            40.2384782W, 1.1252683N 40.1202467W]
    SQUARE: {ica_length: 2.50 NM, direct_fix_is_outside_every_turn: pass}
    ROUND leg 2:
      primary_area:
        holds: [1.0712305N 39.9928768W, 0.7124634N 40.0790186W, 0.9157553N 39.9425239W, 0.7957626N 39.9169032W, 1.1247829N
            40.1201175W, 0.9685509N 40.1708747W]
        excludes: [1.0714023N 39.9924077W, 0.7121986N 40.0794428W, 0.9159259N 39.9420544W, 0.7958051N 39.9164059W, 1.1252683N
            40.1202467W, 0.9684636N 40.1713663W]
    ROUND: {ica_length: 2.50 NM, direct_fix_is_outside_every_turn: pass}
    TIGHT: {direct_fix_is_outside_every_turn: fail, va_leg_ends_high_enough: fail}
    SLIGHT initial climb:
      evaluation_area:
        holds: [1.0168139N 40.0055867W, 1.0335627N 39.9899548W, 1.0416209N 40.0000000W, 1.0002512N 40.0000000W]
        excludes: [1.0166838N 40.0060688W, 1.0334327N 39.9894726W, 1.0421234N 40.0000000W, 0.9997488N 40.0000000W]
    WIDE leg 2:
      evaluation_area:
        holds: [1.2174723N 40.2662479W, 1.2174827N 40.0870298W]
        excludes: [1.2179748N 40.2662479W, 1.2179852N 40.0870298W]
      primary_area:
        holds: [1.1342308N 40.2662404W, 1.0845195N 40.0305356W, 1.2107857N 39.9751641W]
        excludes: [1.1337283N 40.2662403W, 1.0841642N 40.0308886W, 1.2112209N 39.9749145W]
    SHALLOW leg 2:
      evaluation_area:
        holds: [1.4049076N 40.1330991W, 1.2215649N 39.9802398W]
        excludes: [1.4052305N 40.1327167W, 1.2218878N 39.9798574W]
      primary_area:
        holds: [1.3513973N 40.1964538W, 1.1595955N 40.0582550W]
        excludes: [1.3510743N 40.1968362W, 1.1592716N 40.0586366W]
    SOON15 leg 2:
      evaluation_area:
        holds: [1.3160672N 40.0067699W, 1.0299607N 40.0162552W, 1.0553363N 39.9841586W]
        excludes: [1.3161717N 40.0062815W, 1.0297326N 40.0167000W, 1.0552062N 39.9836764W]
      primary_area:
        holds: [1.2987590N 40.0876681W]
        excludes: [1.2986545N 40.0881564W]
    SOON25 leg 2:
      evaluation_area:
        holds: [1.3036311N 40.0811406W, 1.0246699N 40.0238829W, 1.0553363N 39.9841586W]
        excludes: [1.3038670N 40.0806998W, 1.0243273N 40.0242479W, 1.0552062N 39.9836764W]
      primary_area:
        holds: [1.2645486N 40.1541633W]
        excludes: [1.2643127N 40.1546041W]
    SOON60 leg 2:
      evaluation_area:
        holds: [1.2275277N 40.2057422W]
        excludes: [1.2279629N 40.2054926W]
      primary_area:
        holds: [1.1554353N 40.2470879W, 1.0130736N 40.0403285W, 1.0418790N 40.0683680W, 1.1388190N 40.0015515W, 1.1546752N
            40.0598365W]
        excludes: [1.1550002N 40.2473374W, 1.0126661N 40.0406207W, 1.0416277N 40.0688003W, 1.1392306N 40.0012652W, 1.1551776N
            40.0598365W]
    SOON90 leg 2:
      evaluation_area:
        holds: [1.1002307N 40.2662374W]
        excludes: [1.1007332N 40.2662375W]
      primary_area:
        holds: [1.0169892N 40.2662304W, 0.9950770N 40.0485662W, 1.0085909N 40.0850026W, 1.1388190N 40.0015515W, 1.1516847N
            40.1447829W]
        excludes: [1.0164867N 40.2662304W, 0.9945876N 40.0486792W, 1.0081557N 40.0852522W, 1.1392306N 40.0012652W, 1.1521701N
            40.1449121W]
    WIDE: {vi_leg_is_long_enough: pass}
