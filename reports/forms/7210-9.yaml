# yaml-language-server: $schema=../../schemas/form.schema.json
number: FAA Form 7210-9
title: En Route Minimum IFR/Minimum Vectoring Altitude Obstruction Documentation
for: sector
unit: ft

heading:
  - {label: Facility, value: "{{ facility }}"}
  - label: Base chart
    value: "{% if base_chart.name %}{{ base_chart.name }}, edition {{ base_chart.edition }}{% endif %}"

columns:
  - {label: Area, value: "{{ name }}"}
  - label: "Obs Type (DOF #)"
    value: "{{ controlled_by }} {% if controlling_obstacle.id %}({{ controlling_obstacle.id }}){% endif %}"
  - {label: Latitude, value: "{{ controlling_obstacle.latitude }}"}
  - {label: Longitude, value: "{{ controlling_obstacle.longitude }}"}
  - label: Elev (Acc H/V)
    rests_on: obstacle_altitude
    value: |
      {{ controlling_obstacle.elevation }}
      {% if controlling_obstacle.horizontal_accuracy or controlling_obstacle.vertical_accuracy %}
      ({{ controlling_obstacle.horizontal_accuracy }}/{{ controlling_obstacle.vertical_accuracy }})
      {% endif %}
  - label: ROC / Reduction
    value: "{{ clearance_before_reduction }}/{% if clearance_reduction %}-{% endif %}{{ clearance_reduction }}"
  - {label: Airspace + Buffer, value: "{{ airspace_altitude }}"}
  - {label: Alt Adjust, value: "{{ altitude_adjustment }}"}
  - {label: Calc Min Alt, value: "{{ minimum_altitude }}", rests_on: airspace_altitude}
  - label: Specified MVA/MIA
    value: |
      {% if specified_altitude %}{{ specified_altitude }}{% else %}not stated{% endif %} {% if
      specified_below_minimum %}XXX{% endif %}
  - label: Dual Alt
    value: |
      {% if specified_dual_altitude %}{{ specified_altitude }}*{{ specified_dual_altitude }}{% endif %}
      {% if specified_winter_altitude %}Cold {{ specified_winter_altitude }}{% endif %} {% if
      winter_below_minimum %}XXX{% endif %}
  - label: Remarks
    width: 1
    value: |
      {% if reduction_remark %}ROC reduction: {{ reduction_remark }}.{% endif %}
      {% if rounding_remark is defined and rounding_remark %}AAO rounding: {{ rounding_remark }}.{% endif %}
      {% if airspace_remark is defined and airspace_remark %}No airspace buffer: {{ airspace_remark }}.{% endif %}
      {% if specified_dual_altitude %}Dual altitude: {{ dual_altitude.reason }}.{% endif %}
      {{ remarks }}
      {{ findings }}

notes:
  - >-
    Obstruction types: OBS, a real obstacle. TER, terrain. AAO, an adverse assumption obstacle. TER/AS, airspace whose
    floor is set by terrain (AGL). AS, airspace whose floor is above sea level (MSL).
  - XXX marks a specified altitude that is lower than the calculated minimum.
  - The airspace column is rounded up, and includes a buffer only where the criteria require one.
  - "* precedes the dual altitude, which gives obstruction clearance only."
  - >-
    Figures are in feet, and elevations above mean sea level. An elevation includes the vegetation and any assumed
    obstacle. Where airspace controls, the position, elevation, ROC and adjustment are still those of the controlling
    obstacle.

signatures: [Air Traffic Manager, FPO Manager]
