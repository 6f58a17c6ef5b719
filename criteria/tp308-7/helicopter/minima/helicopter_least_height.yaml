# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 126c and d: a low decision height needs no lights, and Table 1-29 takes the place of Table 3-5.
study: approach
for: line_of_minima
when: is_copter_rnav or (under_volume_5 and line in ["straight-in", "ILS", "PAR"])
cite: Vol 5 126
extends: least_height
instead: true
drops: [low_decision_height_has_lights, glidepath_suits_the_category, steepest_glidepath_is_flown_slowly]

checks:
  aerodrome_allows_the_height:
    replaces: true
    cite: Vol 1 120a
    when: not point_in_space and is_published and so_far(height) < 500 ft
    let:
      standard: heliport.landing_surface if given(heliport) else runway.landing_surface
      least: >-
        500 ft if airport.status == "none"
        else height_by_status(airport.status, standard, is_precision_system(line, category))
    must: height >= least
    else: This aerodrome and landing area allow nothing lower than {least}.
