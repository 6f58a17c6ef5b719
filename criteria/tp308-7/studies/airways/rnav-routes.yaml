# T routes that turn 60 degrees each way and over a fix, and a Q route that turns too far.
format: 1
kind: airway
rnav: true
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
fixes:
  R1: 29.3316904N 40.0000000W
  R2: 30.0000000N 40.0000000W
  R3: 30.3324391N 39.3328502W
  L1: 32.3320020N 40.0000000W
  L2: 33.0000000N 40.0000000W
  L3: 33.3320721N 40.6890890W
  O1: 34.9984656N 40.0000000W
  O2: 36.0000000N 40.0000000W
  O3: 36.4959076N 38.9259150W
  Q1: 38.3326675N 40.0000000W
  Q2: 39.0000000N 40.0000000W
  Q3: 39.0541369N 39.7977017W
routes:
  R: [{path: IF, fix: R1}, {path: TF, fix: R2, altitude: 9000 ft}, {path: TF, fix: R3, altitude: 9000 ft}]
  L: [{path: IF, fix: L1}, {path: TF, fix: L2, altitude: 9000 ft}, {path: TF, fix: L3, altitude: 9000 ft}]
  O: [{path: IF, fix: O1}, {path: TF, fix: O2, fly_over: true}, {path: TF, fix: O3}]
  Q: [{path: IF, fix: Q1}, {path: TF, fix: Q2, altitude: 18000 ft}, {path: TF, fix: Q3, altitude: 18000 ft}]

test:
  says: >-
    At 17,999 ft and 300 kt the radius is 10.86 NM. Halfway across the secondary area the clearance is 250 ft. Each pair
    of positions is 0.01 NM either side of a boundary.
  obstacles:
    - {id: secondary-R, position: 29.4987399N 40.0954959W, elevation: 3000 ft}
    - {id: outside-R, position: 29.4987246N 40.1147861W, elevation: 9000 ft}
    - {id: secondary-L, position: 32.4989696N 39.9014661W, elevation: 3000 ft}
    - {id: outside-L, position: 32.4989524N 39.8815623W, elevation: 9000 ft}
  expect:
    "R: R1 to R2":
      controlling_obstacle: secondary-R
      unrounded_altitude: {value: 3250 ft, within: 1 ft}
      minimum_en_route_altitude: 3300 ft
      status: pass
      primary_area:
        holds:
          - 29.9448360N 39.8903787W  # the inside of the turn
          - 30.0333135N 40.0663474W  # the outside
          - 29.4987523N 40.0762058W  # beside the leg
          - 29.2984403N 40.0000000W  # before the first fix
        excludes:
          - 29.9446686N 39.8900466W
          - 30.0334804N 40.0666801W
          - 29.4987521N 40.0765877W
          - 29.2981061N 40.0000000W
      evaluation_area:
        holds:
          - 29.9280971N 39.8571752W  # the inside of the turn
          - 30.0499993N 40.0996210W  # the outside
        excludes:
          - 29.9279297N 39.8568432W
          - 30.0501661N 40.0999538W
    "R: R2 to R3":
      primary_area:
        holds:
          - 29.9448360N 39.8903787W  # the inside of the turn
          - 30.0333135N 40.0663474W  # the outside
        excludes:
          - 29.9446686N 39.8900466W
          - 30.0334804N 40.0666801W
    "L: L1 to L2":
      controlling_obstacle: secondary-L
      unrounded_altitude: {value: 3250 ft, within: 1 ft}
      minimum_en_route_altitude: 3300 ft
      status: pass
      primary_area:
        holds:
          - 32.9448562N 40.1131713W  # the inside of the turn
          - 33.0332957N 39.9314964W  # the outside
          - 32.4989836N 40.0786301W  # beside the leg
          - 32.2987672N 40.0000000W  # before the first fix
        excludes:
          - 32.9446889N 40.1135141W
          - 33.0334625N 39.9311529W
          - 32.4989834N 40.0790242W
          - 32.2984332N 40.0000000W
      evaluation_area:
        holds:
          - 32.9281212N 40.1474470W  # the inside of the turn
          - 33.0499711N 39.8971394W  # the outside
        excludes:
          - 32.9279538N 40.1477897W
          - 33.0501378N 39.8967957W
    "L: L2 to L3":
      primary_area:
        holds:
          - 32.9448562N 40.1131713W  # the inside of the turn
          - 33.0332957N 39.9314964W  # the outside
        excludes:
          - 32.9446889N 40.1135141W
          - 33.0334625N 39.9311529W
    "O: O2 to O3":
      route_leg_length_is_allowed: pass
      primary_area:
        holds:
          - 36.1350669N 40.0523489W  # the first arc, which starts 2.68 NM past the fix
        excludes:
          - 36.1352333N 40.0527057W
    "Q: Q1 to Q2": {route_turn_is_allowed: fail}
    "Q: Q2 to Q3": {route_leg_length_is_allowed: fail}
