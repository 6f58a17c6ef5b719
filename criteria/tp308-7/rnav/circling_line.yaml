# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.1a(ii) and 7.2: an aircraft that circles flies the LNAV final and its missed approach.
study: approach
for: line_of_minima
module: rnav_circling_line
when: line == "circling" and final_kind == "RNAV"

rules:
  circling_start:
    cite: Vol 2 7.2.13
    says: Without an LNAV line, section 1 is shown from the circling MDA.
    when: not allows_straight_in_for(category) and is_published
    gives: ft
    value: so_far(published_altitude)

  evaluation_area:
    cite: Vol 2 7.2.15
    says: The whole of section 1.
    report: true
    value: lnav_line_for(category).section_1_inside(circling_start, "outer")

  section_1_obstacle:
    cite: Vol 2 7.2.16
    says: The obstacle that controls it, with the trees on it.
    report: true
    let:
      found: lnav_line_for(category).section_1_obstacle_at(circling_start)
    value: with_elevation(found, assumed_top(found))
