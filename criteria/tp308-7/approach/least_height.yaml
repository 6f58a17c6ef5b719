# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 120, 323 and 350: holds every line of minima to its least height.
study: approach
for: line_of_minima

rules:
  least_height:
    cite: Vol 1 350
    says: The least height of this line. A remote altimeter setting raises a decision height by its adjustment.
    report: true
    gives: ft
    cases:
      - when: has_decision_altitude
        cite: Vol 1 323c
        value: lowest_height(line, category) + final_altimeter_adjustment
      - value: lowest_height(line, category)
    examples:
      - given: {line: ILS, category: A, lowest_height: 200 ft, final_altimeter_adjustment: 60 ft}
        expect: 260 ft

checks:
  height_is_allowed:
    cite: Vol 1 350
    says: The line is no lower than Tables 1-1, 3-1 and 3-5 allow.
    when: is_published and authorized(least_height)
    must: published_altitude - height_datum >= least_height
    else: A height of {height} is below the least of {least_height}.
    examples:
      - {given: {published_altitude: 349 ft, height_datum: 100 ft, least_height: 250 ft}, expect: fail}
      - {given: {published_altitude: 350 ft, height_datum: 100 ft, least_height: 250 ft}, expect: pass}

  glidepath_suits_the_category:
    cite: Vol 1 323a
    says: Table 3-5 authorizes the glidepath angle for this category.
    when: has_decision_altitude and is_published
    must: authorized(height_for_glidepath(glidepath.angle, category))
    else: A glidepath of {glidepath.angle} is not authorized for category {category}.
    examples:
      - given: {line: ILS, category: D, is_published: true, glidepath: {angle: 3.2 deg, crossing_height: 50 ft}}
        expect: fail

  steepest_glidepath_is_flown_slowly:
    cite: Vol 1 323a
    says: The last row of Table 3-5 limits the airspeed.
    when: has_decision_altitude and is_published and glidepath.angle > 5.70 deg
    must: any(l.speed <= 80 kt for l in final.legs where given(l.speed) and (l in final_legs or "FAF" in l.role))
    else: A glidepath of {glidepath.angle} needs a speed limit of 80 kt on the final.

  aerodrome_allows_the_height:
    cite: Vol 1 120a
    says: Below 500 ft, the aerodrome's status and the runway's standard must be known, and allow it.
    when: line != "circling" and is_published and so_far(height) < 500 ft
    let:
      least: >-
        500 ft if airport.status == "none"
        else height_by_status(airport.status, runway.landing_surface, is_precision_system(line, category))
    must: height >= least
    else: This aerodrome and runway allow nothing lower than {least}.
    examples:
      - {given: {line: ILS, category: A, is_published: true, height: 200 ft}, expect: incomplete}
      - given: {line: ILS, category: A, is_published: true, height: 499 ft,
          airport: {name: A, position: 45N 075W, elevation: 0 ft, status: none}}
        expect: fail

  low_decision_height_has_lights:
    cite: Vol 1 350
    says: A decision height below 250 ft needs high intensity approach lights.
    reading: MALSR and SSALR count as such lights, as they do in the note to Table 3-2.
    when: has_decision_altitude and is_published and so_far(height) < 250 ft
    must: has_credited_lights or height >= 250 ft
    else: A height of {height} needs high intensity approach lights, and the runway has {runway.approach_lights}.
    examples:
      - {given: {line: ILS, is_published: true, height: 200 ft}, expect: incomplete}
      - given: {line: ILS, is_published: true, height: 200 ft, runway: 36,
          runways: {36: {threshold: 45N 075W, end: 45.02N 075W, approach_lights: ODALS}}}
        expect: fail

  altimeter_source_is_known:
    cite: Vol 1 120d
    says: The minima rest on a known altimeter source that is authorized.
    must: authorized(altimeter_adjustment(altimeter))
    else: The altimeter source is too far from the airport, in distance or in elevation.
