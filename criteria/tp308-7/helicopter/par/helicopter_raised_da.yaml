# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 168: a DA that is raised until the missed approach of a PAR is clear.
# An ILS that takes this missed approach (153) keeps its qualification surface and its obstacle free zone.
study: approach
for: procedure
when: is_helicopter_par or is_ils_with_par_missed_approach
cite: Vol 5 168
extends: precision_minima
instead: true
drops: [precision_initial_climbs, section_1_causes]

rules:
  missed_penetration(category, altitude):
    replaces: true
    cite: Vol 5 168
    says: How far the worst obstacle is through the missed approach surface from a DA.
    cases:
      - when: not section_2_is_known(category, altitude)
        value: at_least(0 ft, "the missed approach is incomplete or not assessed")
      - when: is_helicopter_par and altitude - landing_elevation < 200 ft
        cite: Vol 1 10.1.4a
        reading: >-
          Volume 1 asks the category II missed approach below 200 ft. By Volume 5, 100 and 100a, what that volume
          details replaces stricter criteria elsewhere. It details this missed approach in 168 to 171, and Table 1-29
          gives it heights of 100 and 150 ft.
        value: section_2_from(category, altitude).greatest_penetration
      - value: section_2_from(category, altitude).greatest_penetration

  next_da_to_try(category, altitude, first_altitude):
    replaces: true
    cite: Vol 5 168
    says: The DA is raised by the greatest penetration.
    cases:
      - when: altitude < intercept_altitude and so_far(missed_penetration(category, altitude)) > 0 ft
        value: round_up(max(so_far(section_2_from(category, altitude).next_start_altitude), altitude + 1 ft), 1 ft)
      - value: altitude

  assessed_da(category):
    replaces: true
    cite: Vol 5 168
    says: The DA from which the missed approach is reported. Where none is authorized, it is the least one.
    let:
      needed: required_da(category) if authorized(required_da(category)) else precision_floor(category) + da_adjustments
    value: if_applicable(altitude_stated_for(precision_line, category), so_far(needed))

  raised_categories:
    replaces: true
    cite: Vol 5 168
    value: >-
      [c for c in precision_categories where not applies(altitude_stated_for(precision_line, c))
      and authorized(da_for_final(c)) and assessed_da(c) > so_far(da_for_final(c))]
