study: vectoring-chart
for: sector

choices:
  traffic: [light, heavy]

records:
  sector:
    fields:
      traffic: {type: traffic, default: light, shared: true}

rules:
  multi_sensor_buffer:
    replaces: true
    cite: "1"
    value: 3 NM
    examples: [{expect: 5556 m}]

  wake_margin(traffic, height):
    cite: "2"
    says: What is added under heavy traffic.
    takes: {height: ft}
    table:
      rows_by: height
      columns_by: traffic
      columns: [light, heavy]
      rows:
        up to 5000 ft: [0 ft, 200 ft]
        above 5000 ft: [0 ft, 100 ft]
    examples: [{given: {traffic: heavy, height: 5000 ft}, expect: 200 ft}]

  vectoring_altitude:
    cite: "3"
    says: The minimum with that margin, and well above the tallest listed obstacle.
    report: true
    gives: ft
    let:
      tallest: highest(o in listed_obstacles(evaluation_area) by o.elevation)
      usual: minimum_altitude + wake_margin(traffic, minimum_altitude)
    cases:
      - when: applies(tallest)
        value: round_up(max(usual, tallest.elevation + 500 ft), 100 ft)
      - value: usual

checks:
  altitude_has_its_margin:
    cite: "3"
    says: The altitude allows for the traffic.
    when: given(altitude)
    should: altitude >= vectoring_altitude
    else: "{altitude} is under {vectoring_altitude}."
    examples: [{given: {altitude: 2000 ft, vectoring_altitude: 2100 ft}, expect: advice}]
