# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What the forms of every ruleset record, beyond the steps to the minimum altitude.
study: vectoring-chart
for: sector

rules:
  clearance_before_reduction:
    cite: clearance
    says: The clearance that the controlling obstacle would have with no reduction.
    report: true
    value: unreduced_clearance(critical_obstacle)

  specified_altitude:
    cite: altitude
    says: The altitude that the study states for the sector.
    when: given(altitude)
    report: true
    value: altitude

  specified_below_minimum:
    cite: altitude
    says: Whether that is known to be below the minimum.
    when: given(altitude)
    report: true
    value: altitude < so_far(minimum_altitude)
    examples:
      - {given: {altitude: 5900 ft, minimum_altitude: 6000 ft}, expect: "true"}
      - {given: {altitude: 6000 ft, minimum_altitude: 6000 ft}, expect: "false"}

  specified_dual_altitude:
    cite: airspace
    says: The second altitude that the study states, for vectors below controlled airspace.
    when: given(dual_altitude)
    report: true
    value: dual_altitude.altitude

  specified_winter_altitude:
    cite: altitude
    says: The altitude that the study states for the cold months.
    when: given(winter_altitude)
    report: true
    value: winter_altitude

  winter_below_minimum:
    cite: altitude
    says: Whether that is known to be below the minimum for the rest of the year.
    when: given(winter_altitude)
    report: true
    value: winter_altitude < so_far(minimum_altitude)
    examples:
      - {given: {winter_altitude: 5900 ft, minimum_altitude: 6000 ft}, expect: "true"}
