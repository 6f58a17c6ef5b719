# yaml-language-server: $schema=../../schemas/form.schema.json
number: Form 26-0446
title: Minimum Vectoring Altitude Chart
for: sector
unit: ft
map: true

heading:
  - {label: Name of Facility, value: "{{ facility }}"}
  - {label: TSR/ISSR Magnetic Variation, value: "{{ radar_variations }}"}

columns:
  - {label: Sector, value: "{{ name }}"}
  - label: Controlling Obstacle No.
    value: "{{ controlling_obstacle.type }} {{ controlling_obstacle.id }} {{ controlling_obstacle.description }}"
  - label: Elevation MSL
    value: "{{ controlling_obstacle.elevation }}"
    rests_on: [obstacle_altitude, accuracy_is_known]
  - {label: LAT / LONG, value: "{{ controlling_obstacle.position }}"}
  - label: MVA (D.1)
    value: "{{ minimum_altitude }}"
    rests_on: [altitude_of_floor, accuracy_is_known]
  - label: Cold months (D.2)
    value: "{{ minimum_winter_altitude }}"
    rests_on: [altitude_of_floor, accuracy_is_known]
  - label: Remarks
    width: 1
    value: |
      {% if reduction_remark %}ROC reduction: {{ reduction_remark }}.{% endif %}
      {{ remarks }}
      {{ findings }}

notes:
  - >-
    Figures are in feet. TER is terrain with its trees, and OBS a listed obstacle. An elevation includes any adjustment
    for accuracy. D.1 and D.2 are lines of form 26-0445.

# The form's own signature blocks are lost from the text of the annex. These follow paragraphs 1 and 6d.
signatures: [Prepared by, Reviewed by, Approved by]
