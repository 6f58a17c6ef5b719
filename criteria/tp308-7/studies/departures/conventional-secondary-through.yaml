# A conventional route has a secondary area once it has the en route width. The obstacle is a foot through it.
# Positions were worked out from the text with pyproj. Each lies 0.015 NM inside or outside a boundary.
format: 1
kind: departure
mountainous: false
vegetation: 0 ft
en_route_altitude: 9000 ft
airport: {name: TEST, position: 0.9889740N 40.0000000W, elevation: 100 ft, variation: 0E}
runways:
  '36': {threshold: 0.9779479N 40.0000000W, end: 1.0000000N 40.0000000W, threshold_elevation: 60 ft, end_elevation: 100
      ft}
fixes:
  VOR: {position: 1.0167489N 40.0000000W, type: VOR, variation: 0E}
  WEST: {position: 1.0753003N 40.6655882W, type: VOR, variation: 0E}
  'ON': 1.0752383N 40.9151838W
routes:
  OUT:
    runway: '36'
    legs:
    - {path: FM, fix: VOR, navaid: VOR, course: 360 degM}
  TURN:
    runway: '36'
    legs:
    - {path: CF, fix: WEST, navaid: WEST, course: 270 degM}
    - {path: TF, fix: 'ON'}
test:
  says: The VOR area is 4 NM wide from 29.06 NM past the VOR.
  obstacles:
  - {id: peak, position: 1.6699519N 39.9167828W, elevation: 6683.46 ft}
  expect:
    OUT section 1 secondary:
      penetration: {value: 1 ft, within: 0.3 ft}
      evaluation_area:
        holds: [1.6699513N 39.9003890W, 1.6699513N 40.0996110W, 1.5037202N 39.9167886W]
        excludes: [1.6699513N 39.8998897W, 1.6699513N 40.1001103W, 1.5032177N 39.9167886W]
    TURN section 2:
      evaluation_area:
        holds: [1.0085395N 40.7487712W]
        excludes: [1.0080370N 40.7487711W]
    TURN section 2 secondary:
      evaluation_area:
        holds: [0.9750427N 40.7487636W, 1.1755083N 40.7987321W]
        excludes: [0.9745402N 40.7487635W, 1.1760107N 40.7987322W]
