# Template 6 to the right and to the left, inbound to the north.
format: 1
kind: holding
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
fixes:
  A: {position: 30.000000N 40.000000W, type: VOR/DME, variation: 0E}
  B: {position: 30.600000N 40.000000W, type: VOR/DME, variation: 0E}
holds:
  RIGHT: {fix: A, course: 0 degM, turn: right, altitude: 4000 ft}
  LEFT: {fix: B, course: 0 degM, turn: left, altitude: 4000 ft}

test:
  says: >-
    The points lie 0.01 NM inside and outside the middle of each of the four arcs and two lines of 1832. Half way
    across the secondary area 250 ft is left.
  obstacles:
    - {id: right secondary, position: 29.965752N 39.862665W, elevation: 3000 ft}
    - {id: right outside, position: 29.966532N 40.119158W, elevation: 9000 ft}
    - {id: left secondary, position: 30.565753N 40.138172W, elevation: 3000 ft}
    - {id: left outside, position: 30.566534N 39.880116W, elevation: 9000 ft}
  expect:
    RIGHT:
      template_number: 6
      unrounded_altitude: 3250 ft
      minimum_altitude: 3300 ft
      altitude_is_high_enough: pass
      primary_area:
        holds:
          - 30.060663N 39.909826W
          - 29.964265N 39.881969W
          - 29.853888N 39.899873W
          - 29.846080N 40.044437W
          - 29.966562N 40.080398W
          - 30.067904N 40.043072W
        excludes:
          - 30.060867N 39.909522W
          - 29.964295N 39.881587W
          - 29.853700N 39.899555W
          - 29.845849N 40.044714W
          - 29.966561N 40.080782W
          - 30.068151N 40.043329W
      evaluation_area:
        holds:
          - 30.081086N 39.879422W
          - 29.967206N 39.843743W
          - 29.835129N 39.868154W
          - 29.823005N 40.072156W
          - 29.966533N 40.118774W
          - 30.092689N 40.068838W
        excludes:
          - 30.081290N 39.879117W
          - 29.967235N 39.843360W
          - 29.834941N 39.867836W
          - 29.822774N 40.072433W
          - 29.966532N 40.119158W
          - 30.092937N 40.069096W
    LEFT:
      template_number: 6
      unrounded_altitude: 3250 ft
      minimum_altitude: 3300 ft
      altitude_is_high_enough: pass
      primary_area:
        holds:
          - 30.660656N 40.090726W
          - 30.564267N 40.118750W
          - 30.453900N 40.100735W
          - 30.446094N 39.955294W
          - 30.566564N 39.919112W
          - 30.667897N 39.956664W
        excludes:
          - 30.660860N 40.091032W
          - 30.564297N 40.119135W
          - 30.453713N 40.101054W
          - 30.445863N 39.955015W
          - 30.566564N 39.918726W
          - 30.668145N 39.956405W
      evaluation_area:
        holds:
          - 30.681077N 40.121317W
          - 30.567206N 40.157210W
          - 30.435142N 40.132646W
          - 30.423020N 39.927407W
          - 30.566534N 39.880502W
          - 30.692680N 39.930740W
        excludes:
          - 30.681281N 40.121623W
          - 30.567236N 40.157595W
          - 30.434955N 40.132965W
          - 30.422790N 39.927128W
          - 30.566534N 39.880116W
          - 30.692928N 39.930481W
