# yaml-language-server: $schema=../../schemas/rules.schema.json
# Annex F: the calculation for precipitous terrain.
rules:
  interest(value, least, most):
    cite: Annex F 1.0b
    says: A parameter on a scale from 0 at its lower threshold to 1 at its upper.
    takes: {value: number, least: number, most: number}
    value: clamp((value - least) / (most - least), 0, 1)
    examples:
      - {given: {value: 1200, least: 600, most: 3000}, expect: 0.250}

  combined_interest(area):
    cite: Annex F 1.0c
    says: The weighted sum of five measures of the terrain in a segment and 2 NM round it.
    let:
      posts: terrain_heights(buffer(area, 2 NM))
      mean_elevation: average(posts)
      spread: percentile(posts, 98) - percentile(posts, 2)
      slope: plane_slope(posts)
      roughness: plane_deviation(posts)
      relief: percentile(local_relief(posts, 0.5 NM), 98)
    value: >-
      0.05 * interest(number(mean_elevation, m), 600, 3000)
      + 0.30 * interest(number(spread, m), 250, 2500)
      + 0.10 * interest(slope, 0.015, 0.060)
      + 0.35 * interest(number(roughness, m), 40, 200)
      + 0.20 * interest(number(relief, m), 100, 1000)
    examples:
      - says: On a level plateau at 1,800 m only the elevation counts.
        ground: 1800 m
        given: {area: {circle: 1 NM, centre: 50.5N 120.5W}}
        expect: 0.0250

  base_adjustment(interest):
    cite: Annex F 1.0d
    says: The base adjustment for a combined interest.
    takes: {interest: number}
    table:
      rows_by: interest
      rows:
        below 0.20: 0 ft
        0.20 to 0.60: 500 ft * interest - 50 ft
        above 0.60: 250 ft
    examples:
      - {given: {interest: 0.199}, expect: 0 ft}
      - {given: {interest: 0.20}, expect: 50 ft}
      - {given: {interest: 0.7}, expect: 250 ft}

  initial_adjustment(base):
    cite: Annex F 1.0e
    says: The adjustment for an initial segment, holding, or the level surface of a missed approach.
    takes: {base: ft}
    value: round_up(1.5 * base, 10 ft)
    examples:
      - {given: {base: 150 ft}, expect: 230 ft}
