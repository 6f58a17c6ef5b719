# Two right turns: a fly-over of 80 degrees at BEND, and a fly-by of 90 degrees at the IF.
format: 1
kind: approach
name: turns-right
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
airport: {name: TEST, position: 30.0000000N 40.0000000W, elevation: 0 ft, variation: 0E}
circling_categories: []
categories: [C]
type: RNAV
fixes:
  START: 29.7811987N 39.6036450W
  BEND: 29.7154234N 39.6171980W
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
    - {id: inside-fly-by, position: 29.8029248N 39.9382234W, elevation: 1000 ft}
    - {id: past-fly-by, position: 29.8071810N 39.9297594W, elevation: 5000 ft}
    - {id: outside-fly-over, position: 29.6141143N 39.6261138W, elevation: 2000 ft}
    - {id: past-fly-over, position: 29.6071184N 39.6205468W, elevation: 5000 ft}
    - {id: on-first-leg, position: 29.7974778N 39.6002879W, elevation: 3000 ft}
    - {id: before-first-leg, position: 29.7978066N 39.6002200W, elevation: 5000 ft}
  expect:
    "T: START to BEND":
      controlling_obstacle: on-first-leg
      minimum_altitude: 4000 ft
      turn_altitude: {value: 9700 ft, within: 1 ft}
      turn_radius: 5.94 NM
      turn_is_allowed: pass
      turn_is_preferred: advice
      primary_area:
        holds: [29.7974778N 39.6002879W, 29.6991436N 39.6205496W, 29.7706345N 39.6445428W]
        excludes: [29.7978066N 39.6002200W, 29.6988148N 39.6206173W, 29.7706935N 39.6449198W]
    "T: BEND to IF":
      controlling_obstacle: outside-fly-over
      unrounded_altitude: {value: 2250 ft, within: 1 ft}
      turn_anticipation: 4.91 NM
      least_length: 22.44 NM
      leg_is_long_enough: fail
      primary_area:
        holds: [29.6211099N 39.6316817W, 29.6122520N 39.7635135W, 29.6240771N 39.8296596W,
          29.6565075N 39.8972234W, 29.7624420N 39.9052125W]
        excludes: [29.6208356N 39.6314633W, 29.6119230N 39.7635807W, 29.6237633N 39.8297909W,
          29.6562183N 39.8974150W, 29.7627313N 39.9050207W]
      evaluation_area:
        holds: [29.6073927N 39.6207651W, 29.5958039N 39.7668718W, 29.6083852N 39.8362255W,
          29.6420454N 39.9068013W, 29.7769039N 39.8956230W, 29.6806463N 40.0404529W]
        excludes: [29.6071184N 39.6205468W, 29.5954749N 39.7669390W, 29.6080714N 39.8363568W,
          29.6417562N 39.9069929W, 29.7771931N 39.8954312W, 29.6804100N 40.0407234W]
    IF to FAF:
      controlling_obstacle: inside-fly-by
      unrounded_altitude: {value: 1250 ft, within: 1 ft}
      least_length: 4.91 NM
      leg_is_long_enough: pass
      primary_area:
        holds: [29.7986681N 39.9466867W, 29.7781751N 39.9286794W, 29.6924639N 40.0269267W,
          29.7456160N 39.9392138W, 29.8746916N 40.0381491W, 29.9081091N 39.9752619W,
          29.9330050N 40.0000000W]
        excludes: [29.7988350N 39.9463548W, 29.7784112N 39.9284084W, 29.6922276N 40.0271972W,
          29.7453796N 39.9389432W, 29.8746915N 40.0385325W, 29.9081090N 39.9748784W,
          29.9333392N 40.0000000W]
      evaluation_area:
        holds: [29.8070141N 39.9300914W, 29.6806463N 40.0404529W, 29.9081062N 39.9627970W]
        excludes: [29.8071810N 39.9297594W, 29.6804100N 40.0407234W, 29.9081061N 39.9624135W]
