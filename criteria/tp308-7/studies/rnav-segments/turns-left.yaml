# Two left turns: a fly-over of 80 degrees at BEND, and a fly-by of 90 degrees at the IF.
format: 1
kind: approach
name: turns-left
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 0 ft, variation: 0E}
circling_categories: []
categories: [C]
type: RNAV
fixes:
  START: 29.7811987N 40.3963550W
  BEND: 29.7154234N 40.3828020W
  IF: 29.7159767N 40.0000000W
  FAF: 29.9164650N 40.0000000W
  MAP: 30.0000000N 40.0000000W
transitions:
  T:
    - {path: IF, fix: START, role: IAF, altitude: 5000 ft}
    - {path: TF, fix: BEND, fly_over: true, altitude: 5000 ft}
    - {path: TF, fix: IF, role: IF, altitude: 3000 ft}
final:
  - {path: IF, fix: IF, role: IF, altitude: 3000 ft}
  - {path: TF, fix: FAF, role: FAF, altitude: 1700 ft}
  - {path: TF, fix: MAP, role: MAP, fly_over: true}

test:
  says: >-
    The slope from the PFAF gives 4,700 ft at the IF and 9,700 ft at BEND, so the radii are 4.91 and 5.94 NM. The
    fly-by's inner arcs have radii of 5.91 and 4.91 NM. The fly-over's baseline is 1.497 NM past its fix. Each
    position is 0.01 NM from a boundary. Each controlling obstacle but the first is half-way across a secondary
    area.
  obstacles:
    - {id: inside-fly-by, position: 29.8029248N 40.0617766W, elevation: 1000 ft}
    - {id: past-fly-by, position: 29.8071810N 40.0702406W, elevation: 5000 ft}
    - {id: outside-fly-over, position: 29.6141143N 40.3738862W, elevation: 2000 ft}
    - {id: past-fly-over, position: 29.6071184N 40.3794532W, elevation: 5000 ft}
    - {id: on-first-leg, position: 29.7974778N 40.3997121W, elevation: 3000 ft}
    - {id: before-first-leg, position: 29.7978066N 40.3997800W, elevation: 5000 ft}
  expect:
    "T: START to BEND":
      controlling_obstacle: on-first-leg
      minimum_altitude: 4000 ft
      turn_altitude: {value: 9700 ft, within: 1 ft}
      turn_radius: 5.94 NM
      turn_is_allowed: pass
      turn_is_preferred: advice
      primary_area:
        holds: [29.7974778N 40.3997121W, 29.6991436N 40.3794504W, 29.7706345N 40.3554572W]
        excludes: [29.7978066N 40.3997800W, 29.6988148N 40.3793827W, 29.7706935N 40.3550802W]
    "T: BEND to IF":
      controlling_obstacle: outside-fly-over
      unrounded_altitude: {value: 2250 ft, within: 1 ft}
      turn_anticipation: 4.91 NM
      least_length: 22.44 NM
      leg_is_long_enough: fail
      primary_area:
        holds: [29.6211099N 40.3683183W, 29.6122520N 40.2364865W, 29.6240771N 40.1703404W,
          29.6565075N 40.1027766W, 29.7624420N 40.0947875W]
        excludes: [29.6208356N 40.3685367W, 29.6119230N 40.2364193W, 29.6237633N 40.1702091W,
          29.6562183N 40.1025850W, 29.7627313N 40.0949793W]
      evaluation_area:
        holds: [29.6073927N 40.3792349W, 29.5958039N 40.2331282W, 29.6083852N 40.1637745W,
          29.6420454N 40.0931987W, 29.7769039N 40.1043770W, 29.6806463N 39.9595471W]
        excludes: [29.6071184N 40.3794532W, 29.5954749N 40.2330610W, 29.6080714N 40.1636432W,
          29.6417562N 40.0930071W, 29.7771931N 40.1045688W, 29.6804100N 39.9592766W]
    IF to FAF:
      controlling_obstacle: inside-fly-by
      unrounded_altitude: {value: 1250 ft, within: 1 ft}
      least_length: 4.91 NM
      leg_is_long_enough: pass
      primary_area:
        holds: [29.7986681N 40.0533133W, 29.7781751N 40.0713206W, 29.6924639N 39.9730733W,
          29.7456160N 40.0607862W, 29.8746916N 39.9618509W, 29.9081091N 40.0247381W,
          29.9330050N 40.0000000W]
        excludes: [29.7988350N 40.0536452W, 29.7784112N 40.0715916W, 29.6922276N 39.9728028W,
          29.7453796N 40.0610568W, 29.8746915N 39.9614675W, 29.9081090N 40.0251216W,
          29.9333392N 40.0000000W]
      evaluation_area:
        holds: [29.8070141N 40.0699086W, 29.6806463N 39.9595471W, 29.9081062N 40.0372030W]
        excludes: [29.8071810N 40.0702406W, 29.6804100N 39.9592766W, 29.9081061N 40.0375865W]
