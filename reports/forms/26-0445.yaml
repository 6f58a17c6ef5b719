# yaml-language-server: $schema=../../schemas/form.schema.json
number: Form 26-0445
title: Minimum Vectoring Altitude Computations
for: sector
unit: ft

heading:
  - {label: Name of Facility, value: "{{ facility }}"}
  - {label: Name of Airport, value: "{{ altimeter_source.name }}"}
  - {label: Sector, value: "{{ row_number }} of {{ row_count }}"}
  - {label: Description, value: "{{ name }}"}

columns: [{label: Buffer Area}, {label: Sector}]

lines:
  - {number: A, label: MVA Required for Terrain Obstacle Clearance}
  - number: A.1
    label: Controlling Obstacle
    value:
      - |
        {{ buffer_obstacle.type }} {{ buffer_obstacle.id }} {{ buffer_obstacle.description }}
        {{ buffer_obstacle.position }}
      - |
        {{ sector_obstacle.type }} {{ sector_obstacle.id }} {{ sector_obstacle.description }}
        {{ sector_obstacle.position }}
  - number: A.2
    label: Controlling Obstacle Height (MSL)
    value: ["{{ buffer_obstacle_height }}", "{{ sector_obstacle_height }}"]
    rests_on: accuracy_is_known
  - number: A.3
    label: Required Obstacle Clearance
    sign: +
    value: ["{{ buffer_clearance }}", "{{ sector_clearance }}"]
  - number: A.4
    label: ROC Adjustment (Precipitous terrain, Para 323)
    sign: +
    value:
      - "{% if buffer_clearance %}{{ clearance_adjustment }}{% endif %}"
      - "{% if sector_clearance %}{{ clearance_adjustment }}{% endif %}"
  - number: A.5
    label: Required Altitude Based on Obstacle Clearance
    sign: "="
    value: ["{{ buffer_required_altitude }}", "{{ sector_required_altitude }}"]
    rests_on: accuracy_is_known

  - {number: B, label: MVA Required for Airspace}
  - {number: B.1, label: "Floor of Controlled Airspace (AGL; if MSL, skip 1 and 2)", value: "{{ floor_above_ground }}"}
  - {number: B.2, label: Highest Terrain in Sector, sign: +, value: "{{ terrain_under_floor }}"}
  - {number: B.3, label: Required Altitude Based on Airspace Floor, sign: "=", value: "{{ altitude_of_floor }}"}

  - {number: C, label: MVA Required for Temperature Correction}
  - {number: C.1, label: Required Altitude Based on Obstacle Clearance (A.5), value: "{{ altitude_to_correct }}"}
  - {number: C.2, label: Airport/Altimeter Setting Source Elevation, sign: −, value: "{{ source_elevation }}"}
  - {number: C.3, label: Elevation Differential, sign: "=", value: "{{ elevation_differential }}"}
  - {number: C.4, label: Elevation Factor (C.3/1000), value: "{{ differential_in_thousands }}"}
  - {number: C.5, label: Standard Temperature, value: "{{ source_standard_temperature }}"}
  - {number: C.5, label: Winter Temperature, sign: −, value: "{{ source_winter_temperature }}"}
  - {number: C.5, label: Temperature Difference, sign: "=", value: "{{ degrees_below_standard }}"}
  - {number: C.6, label: Temperature Correction (C.4 × C.5 × 4), value: "{{ temperature_correction }}"}
  - number: C.7
    label: Required Altitude Based on Obstacle Clearance (A.5)
    sign: +
    value: "{{ altitude_to_correct }}"
  - {number: C.8, label: Required Altitude Based on Temperature Correction, sign: "=", value: "{{ corrected_altitude }}"}

  - {number: D, label: Selected Sector Altitude}
  - number: D.1
    label: For months when mean temperature is > 0°C (highest of A.5 or B.3, rounded)
    value: "{{ minimum_altitude }}"
    rests_on: [altitude_of_floor, accuracy_is_known]
  - number: D.2
    label: For months when mean temperature is ≤ 0°C (highest of B.3 or C.8, rounded)
    value: "{{ minimum_winter_altitude }}"
    rests_on: [altitude_of_floor, accuracy_is_known]

footing:
  - label: Remarks
    value: |
      {% if specified_below_minimum %}The study states {{ specified_altitude }}, which is BELOW line D.1.
      {% elif specified_altitude %}The study states {{ specified_altitude }}.{% endif %}
      {% if specified_winter_altitude %}For the cold months it states {{ specified_winter_altitude }}.{% endif %}
      {% if reduction_remark %}ROC reduction: {{ reduction_remark }}.{% endif %}
      {% if accuracy_adjustment %}The controlling height includes {{ accuracy_adjustment }} for accuracy.{% endif %}
      {{ remarks }}
      {{ findings }}

notes:
  - >-
    Figures are in feet unless marked. TER is terrain with its trees, and OBS a listed obstacle. A dash marks a line that
    does not apply. See TP 308/GPH 209, Annex B.

# The form's own signature blocks are lost from the text of the annex. These follow paragraphs 1 and 6d.
signatures: [Prepared by, Reviewed by, Approved by]
