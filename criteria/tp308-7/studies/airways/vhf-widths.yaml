# Straight VHF airways: short, long, with an offset changeover, and on one navaid.
format: 1
kind: airway
mountainous: false
vegetation: 0 ft
terrain_accuracy: {horizontal: 0 ft, vertical: 0 ft}
obstacle_accuracy: {horizontal: 0 ft, vertical: 0 ft}
fixes:
  A1: {position: 30.000000N 40.000000W, type: VOR/DME, variation: 0E}
  A2: {position: 29.986010N 38.080736W, type: VOR/DME, variation: 0E}
  B1: {position: 30.600000N 40.000000W, type: VOR/DME, variation: 0E}
  B2: {position: 30.571919N 37.296886W, type: VOR/DME, variation: 0E}
  C1: {position: 31.200000N 40.000000W, type: VOR/DME, variation: 0E}
  C2: {position: 31.185328N 38.056952W, type: VOR/DME, variation: 0E}
  D1: {position: 31.800000N 40.000000W, type: VOR/DME, variation: 0E}
  D2: {position: 31.784981N 38.044513W, type: VOR/DME, variation: 0E}
routes:
  SHORT: [{path: IF, fix: A1}, {path: TF, fix: A2, altitude: 2200 ft, obstacle_clearance_altitude: 2100 ft}]
  LONG: [{path: IF, fix: B1}, {path: TF, fix: B2}]
  OFFSET: [{path: IF, fix: C1}, {path: TF, fix: C2, changeover: 80 NM, altitude: 2400 ft}]
  ONE: [{path: IF, fix: D1}, {path: TF, fix: D2, navaid: D1}]

test:
  says: >-
    The areas are 4 and 6 NM each side until the 4.5 and 6.7 deg lines pass them. The obstacles in the secondary
    areas are the examples of 1721 and 1722. Measured square to the splayed edge, the second needs 194 ft and not
    191. With the changeover at 80 of 100 NM, the lines from the nearer navaid close over the last 20 NM.
  obstacles:
    - {id: at 46, position: 29.913765N 39.117810W, elevation: 1875 ft}
    - {id: outside, position: 30.099147N 39.423591W, elevation: 9000 ft}
    - {id: at 68, position: 30.709847N 38.685294W, elevation: 1875 ft}
    - {id: primary, position: 31.085617N 38.447219W, elevation: 1401 ft}
  expect:
    "SHORT: A1 to A2":
      controlling_obstacle: at 46
      unrounded_altitude: 2129 ft
      minimum_altitude: 2200 ft
      moca_is_high_enough: fail
      altitude_is_high_enough: pass
      changeover_point: 29.996502N 39.040300W
      primary_area:
        holds: [29.929844N 39.040941W, 30.063160N 39.039659W, 29.999978N 40.076586W, 29.984871N 38.004172W]
        excludes:
          - 29.929509N 39.040945W
          - 30.063494N 39.039655W
          - 29.999978N 40.076970W
          - 29.984865N 38.003788W
          - 29.952374N 40.054678W
      evaluation_area:
        holds: [29.896430N 39.041262W, 30.096572N 39.039337W, 29.999950N 40.114975W, 29.984284N 37.965795W]
        excludes: [29.896096N 39.041266W, 30.096906N 39.039333W, 29.999949N 40.115359W, 29.984278N 37.965411W]
    "LONG: B1 to B2":
      controlling_obstacle: at 68
      unrounded_altitude: 2069 ft
      minimum_altitude: 2100 ft
      primary_area:
        holds: [30.501119N 38.649522W, 30.684836N 38.646972W, 30.512118N 38.456411W, 30.669539N 38.453914W]
        excludes: [30.500785N 38.649527W, 30.685170N 38.646967W, 30.511784N 38.456417W, 30.669873N 38.453909W]
      evaluation_area:
        holds: [30.455784N 38.650150W, 30.730170N 38.646341W, 30.487015N 38.167437W, 30.687119N 38.163667W]
        excludes: [30.455450N 38.650155W, 30.730504N 38.646336W, 30.486681N 38.167443W, 30.687453N 38.163661W]
    "OFFSET: C1 to C2":
      minimum_altitude: 2500 ft
      altitude_is_high_enough: fail
      changeover_lies_between_the_navaids: pass
      primary_area:
        holds: [31.100960N 38.641108W, 31.284659N 38.638480W, 31.105687N 38.369230W, 31.273606N 38.366348W]
        excludes: [31.100626N 38.641112W, 31.284993N 38.638475W, 31.105353N 38.369236W, 31.273940N 38.366342W]
      evaluation_area:
        holds: [31.064243N 38.369940W, 31.315049N 38.365635W]
        excludes: [31.063909N 38.369946W, 31.315383N 38.365629W]
    "ONE: D1 to D2":
      primary_area:
        holds: [31.669711N 38.242262W, 31.905956N 38.237785W]
        excludes: [31.669377N 38.242268W, 31.906290N 38.237778W]
