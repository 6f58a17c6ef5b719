format: 1
kind: approach
name: lnav-and-lp-areas
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0082488N 40.0000000W, elevation: 100 ft, variation: 0E}
runways:
  "36": {threshold: 30.0000000N 40.0000000W, end: 30.0164976N 40.0000000W, threshold_elevation: 100 ft, width: 100 ft}
runway: "36"
glidepath: {angle: 3 deg, crossing_height: 50 ft}
type: RNAV
categories: [C]
circling_categories: []
minima: [{line: LNAV, altitude: 400 ft}, {line: LP, altitude: 400 ft}]
fixes:
  STEP: 29.9665861N 40.0000000W
  PFAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
final:
  - {path: IF, fix: PFAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: STEP, role: stepdown, altitude: 890 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    Half a mile past the PFAF, the LNAV primary area is 0.833 NM to each side and the secondary 0.417 NM wide. The
    mast is half way across that, and the tower a quarter of the way across the LP secondary area. Two more obstacles
    are a foot under the flat and the rising surface of section 1.
  ground: 90 ft
  obstacles:
    - {id: mast, position: 29.9248170N 39.9800208W, elevation: 900.00 ft}
    - {id: tower, position: 29.9498788N 40.0091935W, elevation: 700.00 ft}
    - {id: flat, position: 30.0082482N 39.9873630W, elevation: 299.00 ft}
    - {id: rising, position: 30.0191121N 40.0126384W, elevation: 349.03 ft}
  expect:
    PFAF to STEP:
      controlling_obstacle: mast
      unrounded_altitude: {value: 1025.0 ft, within: 0.5 ft}
      minimum_altitude: 1040 ft
      primary_area:
        holds: [29.9248176N 39.9840482W, 29.9248176N 40.0159518W, 29.9498786N 39.9885207W, 29.9498786N 40.0114793W,
          29.9114804N 40.0000000W, 29.9715707N 40.0000000W]
        excludes: [29.9248176N 39.9839851W, 29.9248176N 40.0160149W, 29.9498786N 39.9884575W, 29.9498786N 40.0115425W,
          29.9114254N 40.0000000W, 29.9716257N 40.0000000W]
      evaluation_area:
        holds: [29.9248164N 39.9760566W, 29.9248164N 40.0239434W, 29.9498780N 39.9827652W, 29.9498780N 40.0172348W]
        excludes: [29.9248164N 39.9759934W, 29.9248164N 40.0240066W, 29.9498780N 39.9827021W, 29.9498780N 40.0172979W]
    STEP to MAP:
      unrounded_altitude: 340 ft
      evaluation_area:
        holds: [29.9616015N 40.0000000W, 30.0049846N 40.0000000W]
        excludes: [29.9615465N 40.0000000W, 30.0050396N 40.0000000W]
    "LP: PFAF to STEP":
      controlling_obstacle: tower
      unrounded_altitude: {value: 887.5 ft, within: 0.5 ft}
      primary_area:
        holds: [29.9331717N 39.9896400W, 29.9331717N 40.0103600W, 29.9161317N 40.0000000W, 29.9669195N 40.0000000W]
        excludes: [29.9331717N 39.9895769W, 29.9331717N 40.0104231W, 29.9160767N 40.0000000W, 29.9669745N 40.0000000W]
      evaluation_area:
        holds: [29.9331713N 39.9853448W, 29.9331713N 40.0146552W]
        excludes: [29.9331713N 39.9852816W, 29.9331713N 40.0147184W]
    "LP: STEP to MAP":
      primary_area:
        holds: [30.0000000N 39.9978203W, 30.0000000N 40.0021797W, 30.0003333N 40.0000000W]
        excludes: [30.0000000N 39.9977571W, 30.0000000N 40.0022429W, 30.0003883N 40.0000000W]
      evaluation_area:
        holds: [30.0000000N 39.9968726W, 30.0000000N 40.0031274W]
        excludes: [30.0000000N 39.9968094W, 30.0000000N 40.0031906W]
    LNAV C:
      altitude_for_section_1: 400 ft
      section_1_penetration: {value: -1.00 ft, within: 0.05 ft}
      section_1_is_clear: pass
      primary_area:
        holds: [30.0087352N 39.9856922W, 30.0087352N 40.0143078W]
        excludes: [30.0087351N 39.9856290W, 30.0087351N 40.0143710W]
      evaluation_area:
        holds: [30.0087342N 39.9785225W, 30.0087342N 40.0214775W, 29.9950154N 40.0000000W, 30.0219394N 40.0000000W]
        excludes: [30.0087342N 39.9784593W, 30.0087342N 40.0215407W, 29.9949604N 40.0000000W, 30.0219944N 40.0000000W]
      section_1:
        end_station: {value: 38369.7 ft, within: 0.5 ft}
        half_width: {value: 5398.4 ft, within: 0.5 ft}
        surface: {value: 376.00 ft, within: 0.05 ft}
        aircraft_altitude: {value: 500.00 ft, within: 0.05 ft}
    LP C:
      altitude_for_section_1: 360 ft
      primary_area:
        holds: [30.0133871N 39.9950063W, 30.0133871N 40.0049937W]
        excludes: [30.0133871N 39.9949431W, 30.0133871N 40.0050569W]
      evaluation_area:
        holds: [30.0133869N 39.9926393W, 30.0133869N 40.0073607W, 29.9996667N 40.0000000W, 30.0172882N 40.0000000W]
        excludes: [30.0133869N 39.9925762W, 30.0133869N 40.0074238W, 29.9996117N 40.0000000W, 30.0173432N 40.0000000W]
    procedure:
      rnav_stepdown_is_on_a_tenth: pass
      rnav_stepdown_altitude_is_rounded: fail
      stepdown_is_worthwhile: pass
      rnav_final_is_on_the_centreline: pass
      rnav_final_is_straight: pass
      nominal_pfaf_distance: {value: 29574 ft, within: 1 ft}
