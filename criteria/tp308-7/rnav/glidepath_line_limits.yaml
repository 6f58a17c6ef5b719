# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.36 and 7.1.42: what the angle and the obstacle free zones ask of each vertically guided line.
study: approach
module: rnav_glidepath_line_limits
for: line_of_minima
when: line in ["LPV", "LNAV/VNAV", "RNP"] and not is_copter_rnav

rules:
  greatest_rnav_angle:
    cite: Vol 2 7.1.36
    says: Table 7-1-4b, which has the rows of Volume 3's Table 2-2A. By its note, a low LPV line allows less.
    gives: deg
    let:
      slow: any(l.speed <= 80 kt for l in final.legs where given(l.speed) and (l in final_legs or "FAF" in l.role))
      for_category: greatest_glidepath_angle(category, slow)
      is_low: line == "LPV" and so_far(published_altitude) - runway.threshold_elevation < 250 ft
    value: min(for_category, 3.5 deg) if is_low else for_category
    examples:
      - given: {line: LPV, category: B, published_altitude: 349 ft, final_legs: [], final: [], runway: 36,
          runways: {36: {threshold: 45N 075W, end: 45.02N 075W, threshold_elevation: 100 ft}}}
        expect: 3.5 deg
      - given: {line: LPV, category: B, published_altitude: 350 ft, final_legs: [], final: [], runway: 36,
          runways: {36: {threshold: 45N 075W, end: 45.02N 075W, threshold_elevation: 100 ft}}}
        expect: 4.2 deg

checks:
  rnav_angle_suits_the_line:
    cite: Vol 2 7.1.36
    says: The angle is within the maximum for the category.
    when: is_published
    must: glidepath.angle <= greatest_rnav_angle
    else: A glidepath of {glidepath.angle} is steeper than the {greatest_rnav_angle} allowed for this line.
    examples:
      - given: {line: LPV, is_published: true, greatest_rnav_angle: 3.1 deg,
          glidepath: {angle: 3.11 deg, crossing_height: 50 ft}}
        expect: fail

  minima_suit_the_free_zones:
    cite: Vol 2 7.1.42
    says: Minima that are low, or that take credit for lights, need clear obstacle free zones.
    reading: The least ceiling is taken as the least height of the line.
    when: is_published
    let:
      steep: glidepath.angle > 4.2 deg
      ceiling: 400 ft if steep else 300 ft
      least_visibility: 1 SM if steep else 0.75 SM
    must: >-
      not runway.free_zone_penetrated or (height >= ceiling and visibility >= least_visibility and light_credit == 0 SM)
    else: With an obstacle free zone penetrated, the minima are at least {ceiling} and {least_visibility}.
    examples:
      - given: {line: LPV, is_published: true, height: 299 ft, visibility: 1 SM, runway: 36,
          glidepath: {angle: 3 deg, crossing_height: 50 ft},
          runways: {36: {threshold: 45N 075W, end: 45.02N 075W, free_zone_penetrated: true}}}
        expect: fail
      - given: {line: LPV, is_published: true, height: 300 ft, visibility: 1 SM, runway: 36,
          glidepath: {angle: 3 deg, crossing_height: 50 ft},
          runways: {36: {threshold: 45N 075W, end: 45.02N 075W, free_zone_penetrated: true, approach_lights: MALSR}}}
        expect: pass
