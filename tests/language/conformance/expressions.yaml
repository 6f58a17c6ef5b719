# Each expression, with its value. It is worked out as the example of a rule.
units:
  1 NM + 148 m: 2000.000 m
  1 SM: 5280.000 ft
  200 ft/NM * 2.5 NM: 500.000 ft
  120 kt * 90 s: 3.0000 NM
  2 percent * 1000 ft: 20.0000 ft
  sqrt(3 NM * 3 NM + 4 NM^2): 5.0000 NM
  number(1852 m, NM): 1.0000
  shown_in(1 rad, deg): 57.2958 deg
scales:
  350 degT + 20 deg: 10.000 degT
  10 degT - 350 degT: 20.000 deg
  350 degT - 10 degT: -20.000 deg
  360 degT == 0 degT: true
  true_bearing(355 degM, 7 deg): 2.000 degT
  magnetic_bearing(5 degT, 7 deg): 358.000 degM
  number(-40 degC, degF): -40.000
  number(212 degF - 32 degF, delta_degC): 100.000
  15 degC - 9 delta_degF: 10.000 degC
operators:
  2 + 3 * 4: 14.0
  -2^2: -4.0
  2^3^2: 512.0
  1 < 2 <= 2 < 3: true
  1 < 3 < 2: false
  not 1 > 2 and false: false
  0.1 + 0.2 == 0.3: true
  "[0.1 + 0.2] == [0.3]": true
  3 not in [1, 2]: true
  1 if true else 1 / count([]): 1.0
  '"{1 NM + 1 NM} to go"': 2 NM to go
rounding:
  round_up(7700 ft, 100 ft): 7700.00 ft
  round_up(7700.01 ft, 100 ft): 7800.00 ft
  round_down(-1 ft, 100 ft): -100.00 ft
  round_nearest(250 ft, 100 ft): 300.00 ft
  round_up(step = 100 ft, value = 1 ft): 100.00 ft
  mod(-10 deg, 360 deg): 350.00 deg
lists:
  "[x * y for x in [1, 2] for y in [10, 20] where x * y != 20]": [10, 40]
  count(x in [1, 2, 3] where x > 1): 2.0
  first(x in [1, 2, 3] where x > 1): 2.0
  highest(x in [1, 2, 3] where x < 3 by -x): 1.0
  sorted(x in [3, -4, 1] by abs(x)): [1, 3, -4]
  steps(3, 1, -1): [3, 2, 1]
  max(x for x in [1] where x > 1): not applicable
  place_of([0.1, 0.3], 0.1 + 0.2): 2.0
  item([0], 1) == 0 and not item([false], 1): true
iteration:
  settle(x from 1 by (x + 2 / x) / 2): 1.414214
  fold(total from 0 over x in [1, 2, 3] by total * 10 + x): 123.0
  fold(sums from [] over x in [1, 2, 3] by sums + [x + (last(sums) otherwise 0)]): [1, 3, 6]
absences:
  missing("a") otherwise 2: 2.0
  not_assessed("a") otherwise 2: not assessed
  not_authorized() otherwise 2: not authorized
  if_applicable(not_applicable(), 2): 2.0
  if_applicable(missing("a"), 2): missing
  applies(missing("a")): missing
  given(missing("a")): false
  missing("a") or true: true
  missing("a") or false: missing
  missing("a") and false: false
  max(1 if x > 1 else not_applicable() for x in [1, 2]) otherwise 0: not assessed
  max(1 if x > 5 else not_applicable() for x in [1, 2]) otherwise 0: 0.0
  highest(x in [1, 2] by x if x > 1 else not_applicable()): not assessed
  count(x in [1, 2] where (true if x > 1 else not_applicable())): not assessed
incomplete values:
  at_least(1 ft, "gap") + 1 ft: incomplete
  so_far(at_least(1 ft, "gap")): incomplete
  at_least(5, "gap") > 1: incomplete
  1 if at_least(1, "gap") < 5 else not_authorized(): incomplete
