# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: vectoring-chart
for: sector

rules:
  ground_elevation(obstacle):
    cite: 10.5.4
    says: The elevation taken for a piece of terrain.
    cases:
      - when: obstacle.kind in ["contour", "approximate-spot-height"]
        cite: 10.5.4a
        says: Ground read from a map may be half a contour interval higher.
        value: obstacle.elevation + obstacle.contour_interval / 2
      - when: obstacle.kind == "terrain"
        cite: 10.5.4b
        says: A post of a digital model is used as it is.
        value: obstacle.elevation
      - cite: 10.5.4a
        value: obstacle.elevation
    examples:
      - says: A 700 ft contour, with contours every 250 ft.
        printed: true
        given: {obstacle: {kind: contour, elevation: 700 ft, contour_interval: 250 ft}}
        expect: 825 ft

  assumed_obstacle_height:
    cite: 10.5.4c
    says: The height of the trees and uncharted structures that may stand on any terrain.
    value: 200 ft

  assumed_top(obstacle):
    cite: 10.5.4c
    says: The elevation to clear. All terrain carries the assumed obstacle.
    cases:
      - when: not obstacle.is_ground
        value: obstacle.elevation
      - when: vegetation > assumed_obstacle_height otherwise false
        reading: The assumed obstacle stands for the trees. Where the study gives taller trees, those are cleared.
        value: ground_elevation(obstacle) + vegetation
      - value: ground_elevation(obstacle) + assumed_obstacle_height
    examples:
      - says: A 900 ft contour, with contours every 100 ft.
        printed: true
        given: {obstacle: {kind: contour, elevation: 900 ft, contour_interval: 100 ft}}
        expect: 1150 ft
      - says: A spot elevation.
        printed: true
        given: {obstacle: {kind: spot-height, elevation: 3014 ft}}
        expect: 3214 ft

  obstacle_type(obstacle):
    cite: 10.5.4c
    says: The obstruction type for the form.
    value: '"AAO" if obstacle.is_ground else "OBS"'
