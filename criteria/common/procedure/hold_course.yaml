# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: [approach, holding, airway]
for: hold

rules:
  inbound_bearing:
    cite: courses
    says: The inbound course, made true. A radial has its navaid's variation, and any other course the airport's.
    report: true
    let:
      local_variation: >-
        navaid.variation otherwise fix.variation otherwise airport.variation
        otherwise missing("the study gives no variation for the course at {fix}: state it on the navaid or the fix")
    value: true_course otherwise true_bearing(course, local_variation)

  stated_altitude:
    cite: courses
    says: The lowest holding altitude that the study gives.
    when: given(altitude)
    report: true
    value: altitude

checks:
  holding_altitudes_are_in_order:
    cite: courses
    says: The highest holding altitude is not below the lowest.
    when: given(altitude) and given(highest_altitude)
    must: highest_altitude >= altitude
    else: The highest altitude, {highest_altitude}, is below the lowest, {altitude}.
