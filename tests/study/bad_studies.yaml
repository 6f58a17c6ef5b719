# Each mistake is one edit to the study. `says` is what the user is told, without the quoted line and its caret.
study: |
  format: 1
  kind: vectoring-chart
  ruleset: faa-n8260.57
  terrain: [ground.tif]
  obstacles: [towers.csv]
  radars:
    RDR: {position: 30 00 00N 040 00 00W, variation: 10E, type: ASR}
  adaptation: single-sensor
  mountainous: false
  vegetation: 0 ft
  airspace_floor: 700 ft AGL
  sectors:
    - name: A
      altitude: 2500 ft
      boundary: [RDR, R-000/3, {arc: cw, to: R-090/3}]

mistakes:
  - edit: ["format: 1", "format: 2"]
    says:
      - "study.yaml:1:9: this version of Clearway reads studies of format 1"
  - edit: ["kind: vectoring-chart", "kind: vectoring-chrat"]
    says:
      - "study.yaml:2:7: faa-n8260.57 knows no kind of study 'vectoring-chrat'"
      - "Did you mean 'vectoring-chart'?"
  - edit: ["kind: vectoring-chart\n", ""]
    says:
      - "study.yaml:1:1: the study needs 'kind'"
  - edit: ["faa-n8260.57", "faa-n8260.75"]
    says:
      - "study.yaml:3:10: there is no ruleset 'faa-n8260.75'"
      - "Did you mean 'faa-n8260.57'?"
  - edit: ["ruleset: faa-n8260.57\n", ""]
    says:
      - "study.yaml:1:1: the study needs 'ruleset'"
  - edit: ["ground.tif", "grund.tif"]
    says:
      - "study.yaml:4:11: there is no file or folder grund.tif"
      - "`clearway terrain fetch STUDY` downloads the terrain that a study needs into a folder."
  - edit: ["obstacles: [towers.csv]\n", ""]
    says:
      - "study.yaml:1:1: the study needs 'obstacles'"
      - "Obstacle files. Write [] to say that there are none."
  - edit: ["mountainous: false\n", ""]
    says:
      - "study.yaml:1:1: chart study needs 'mountainous'"
      - "Write true, false, or the mountainous areas with their regions."
  - edit: ["mountainous: false", "mountainous: maybe"]
    says:
      - "study.yaml:9:14: 'maybe' is neither true nor false"
  - edit: ["mountainous:", "mountainus:"]
    says:
      - "study.yaml:9:1: 'mountainus' is not a key of the study"
      - "Did you mean 'mountainous'?"
      - "study.yaml:1:1: chart study needs 'mountainous'"
      - "Write true, false, or the mountainous areas with their regions."
  - edit: ["single-sensor", "single"]
    says:
      - "study.yaml:8:13: 'single' is not one of single-sensor, multi-sensor"
      - "Did you mean 'single-sensor'?"
  - edit: ["vegetation: 0 ft", "vegetation: -5 ft"]
    says:
      - "study.yaml:10:13: 'vegetation' cannot be less than 0 ft"
  - edit: ["vegetation: 0 ft", "vegetation: 0 ft\nvegetation: 9 ft"]
    says:
      - "study.yaml:11:1: 'vegetation' is repeated; it is first given on line 10"
  - edit: ["700 ft AGL", "700 ft"]
    says:
      - "study.yaml:11:17: '700 ft' could be above the ground or above sea level"
      - "Write '700 ft AGL' or '700 ft MSL'."
  - edit: ["2500 ft", "2500"]
    says:
      - "study.yaml:14:15: '2500' has no unit: write, for example, 2500 ft"
  - edit: ["2500 ft", "25 deg"]
    says:
      - "study.yaml:14:15: 'deg' is the wrong kind of unit: this needs a unit such as ft"
  - edit: ["2500 ft", "2.500 ft"]
    says:
      - "study.yaml:14:15: '2.500' can be read in two ways: write 2500 or 2.5"
  - edit: ["2500 ft", "nan ft"]
    says:
      - "study.yaml:14:15: 'nan ft' does not begin with a number"
  - edit: ["2500 ft", "[2500 ft]"]
    says:
      - "study.yaml:14:15: a single value is needed here, not a list or keys"
  - edit: ["2500 ft", ""]
    says:
      - "study.yaml:14:14: the value is left empty"
  - edit: ["    altitude", "\taltitude"]
    says:
      - "study.yaml:14:1: this is not valid YAML: found a tab character that violates indentation while scanning a plain scalar"
      - "Indent with spaces, not tabs."
  - edit: ["10E", "10"]
    says:
      - "study.yaml:7:52: the variation '10' could be east or west: write 10E or 10W"
  - edit: [", variation: 10E", ""]
    says:
      - "study.yaml:15:21: this radial is magnetic, and RDR has no variation"
      - "Give RDR a variation, such as 7E, or write a true bearing as R-000T."
      - "study.yaml:15:44: this radial is magnetic, and RDR has no variation"
      - "Give RDR a variation, such as 7E, or write a true bearing as R-090T."
  - edit: ["30 00 00N", "30 61 00N"]
    says:
      - "study.yaml:7:19: in '30 61 00N' minutes and seconds must be less than 60"
  - edit: ["30 00 00N", "95 00 00N"]
    says:
      - "study.yaml:7:19: the latitude '95 00 00N' is beyond 90°: are latitude and longitude swapped?"
  - edit: ["name: A", "name: A\n    radar: RDX"]
    says:
      - "study.yaml:14:12: there is no 'RDX' among the radars"
      - "Did you mean 'RDR'?"
  - edit: ["  - name: A", "  - {name: A, boundary: {circle: 1 NM}}\n  - name: A"]
    says:
      - "study.yaml:14:5: there is already a sector called 'A'"
  - edit: ["R-000/3", "R-400/3"]
    says:
      - "study.yaml:15:21: 'R-400/3' is out of range: a radial runs to 360 and a range to 1,000 NM"
  - edit: ["R-000/3", "R-000"]
    says:
      - "study.yaml:15:21: 'R-000' is not a position: write it as 19 33 00.00N 099 00 00.00W or as 19.55, -99.0"
      - "A radial and range is written as R-200/17, or as R-200T/17 for a true bearing."
  - edit: ["R-000/3", "R-000/3 deg"]
    says:
      - "study.yaml:15:21: 'deg' is the wrong kind of unit: this needs a unit such as NM"
  - edit: ["R-000/3", "VOR R-000/3"]
    says:
      - "study.yaml:15:21: there is no point called 'VOR'"
  - edit: ["[RDR,", "[RDT,"]
    says:
      - "study.yaml:15:16: 'RDT' is not a position: write it as 19 33 00.00N 099 00 00.00W or as 19.55, -99.0"
      - "Did you mean 'RDR'?"
  - edit: ["arc: cw", "arc: left"]
    says:
      - "study.yaml:15:36: an arc runs cw or ccw, not 'left'"
  - edit: ["to: R-090/3", "end: R-090/3"]
    says:
      - "study.yaml:15:40: 'end' is not a key of a side"
      - "The keys here are: arc, along, to, centre, center."
  - edit: ["arc: cw", "along: arc"]
    says:
      - "study.yaml:15:30: write {arc: cw, to: CORNER} or {along: radial, to: CORNER}"
  - edit: ["R-090/3}]", "R-090/3}"]
    says:
      - "study.yaml:15:15: this is not valid YAML: did not find expected ',' or ']' while parsing a flow sequence"
  - edit: ["[RDR, R-000/3, {arc: cw, to: R-090/3}]", "[RDR, R-000/3]"]
    says:
      - "study.yaml:15:15: this boundary encloses no area"
  - edit: ["[RDR, R-000/3, {arc: cw, to: R-090/3}]", "[]"]
    says:
      - "study.yaml:15:15: a boundary is a list that starts with a corner, or {circle: RADIUS}"
  - edit: ["[RDR, R-000/3, {arc: cw, to: R-090/3}]", "R-000/3"]
    says:
      - "study.yaml:15:15: a boundary is a list that starts with a corner, or {circle: RADIUS}"
  - edit: ["[RDR, R-000/3, {arc: cw, to: R-090/3}]", "[{arc: cw, to: R-090/3}]"]
    says:
      - "study.yaml:15:15: a boundary is a list that starts with a corner, or {circle: RADIUS}"
  - edit: ["[RDR, R-000/3, {arc: cw, to: R-090/3}]", "[30.01, -40.01, 30.02, -40.0, 30.0, -40.0]"]
    says:
      - "study.yaml:15:16: '30.01' is not a position: write it as 19 33 00.00N 099 00 00.00W or as 19.55, -99.0"
      - "Inside { } or [ ], put quotes round a position that holds a comma."
  - edit: ["[RDR, R-000/3, {arc: cw, to: R-090/3}]", "[[30.01, -40.01], [30.02, -40.0], [30.0, -40.0]]"]
    says:
      - "study.yaml:15:15: a boundary is a list that starts with a corner, or {circle: RADIUS}"
  - edit: ["[RDR, R-000/3, {arc: cw, to: R-090/3}]", "{circle: 0 NM}"]
    says:
      - "study.yaml:15:24: a circle's radius must be above zero"
  - edit: ["[RDR, R-000/3, {arc: cw, to: R-090/3}]", "{circle: 9000 NM}"]
    says:
      - "study.yaml:15:15: an arc that reaches a pole is not supported"
  - edit: ["[RDR, R-000/3, {arc: cw, to: R-090/3}]", "{circle: 3}"]
    says:
      - "study.yaml:15:24: '3' has no unit: write, for example, 3 NM"
  - edit: ["[RDR, R-000/3, {arc: cw, to: R-090/3}]", "{radius: 3 NM}"]
    says:
      - "study.yaml:15:16: 'radius' is not a key of a boundary"
      - "The keys here are: circle, centre, center, outline, holes."
  - edit: ["[RDR, R-000/3, {arc: cw, to: R-090/3}]", "{circle: 3 NM, holes: [{circle: 1 NM}]}"]
    says:
      - "study.yaml:15:15: this is not a boundary"
      - "Write {circle: 10 NM}, or {outline: ..., holes: [...]}."
  - edit: ["[RDR, R-000/3, {arc: cw, to: R-090/3}]", "{outline: {circle: 3 NM}, holes: [{circle: 1 NM, centre: R-000/9}]}"]
    says:
      - "study.yaml:15:15: the hole at 30 08 53.06N 039 58 11.85W lies outside the outline"
  - edit: ["[RDR, R-000/3, {arc: cw, to: R-090/3}]", "{outline: {circle: 3 NM}, holes: [{circle: 4 NM}]}"]
    says:
      - "study.yaml:15:15: this boundary encloses no area"
  - edit: ["[RDR, R-000/3, {arc: cw, to: R-090/3}]", "{outline: {circle: 3 NM}, holes: [R-000/1, R-090/1, RDR]}"]
    says:
      - "study.yaml:15:48: 'holes' must be a list, each a list of corners or a circle"
  - edit: ["    boundary: [RDR, R-000/3, {arc: cw, to: R-090/3}]\n", ""]
    says:
      - "study.yaml:13:5: sector A needs 'boundary'"
      - "Its corners, radials and arcs. Only an isolation area may leave this out, to have it built."
  - edit: ["boundary: [RDR, R-000/3, {arc: cw, to: R-090/3}]", "isolates: {obstacles: [T2]}"]
    says:
      - "study.yaml:15:28: the obstacle files have no obstacle 'T2'"
  - edit: ["altitude: 2500 ft", "reduced_clearance: {to: 1000 ft}"]
    says:
      - "study.yaml:14:24: the reduction of sector A needs 'reason'"
      - "The terminal route or approach that needs it."
  - edit: ["altitude: 2500 ft", "reduced_clearance: {to: 1,000 ft, reason: ILS}"]
    says:
      - "study.yaml:14:31: '000 ft' is not a key of a reduction"
      - "Inside { } or [ ], put quotes round a value that holds a comma."
      - "study.yaml:14:29: '1' has no unit: write, for example, 1 ft"
