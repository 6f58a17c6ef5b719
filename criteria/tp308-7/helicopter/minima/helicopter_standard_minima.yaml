# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 126c and d: the least heights, in place of Volume 1's Tables 3-1 and 3-5.
study: approach
for: procedure
when: under_volume_5 or is_copter_rnav
cite: Vol 5 126
extends: standard_minima
instead: true

rules:
  standard_height(minima_line, category):
    replaces: true
    cite: Vol 5 126c
    says: The least height of each line.
    cases:
      - when: minima_line == "PAR"
        value: 100 ft
      - when: minima_line == "ILS" and is_ils_with_par_missed_approach and given(low_height_approval)
        value: 100 ft
      - when: minima_line == "ILS"
        reading: >-
          The text lets 100 ft be approved. The missed approach of Volume 3, 3.9 is built for 200 ft or more, so a lower
          height needs that of a PAR (153) as well as the approval.
        value: 200 ft
      - when: minima_line == "straight-in"
        reading: Table 1-25 starts at a height of 250 ft. A point in space is held to the same, above the surface.
        value: 250 ft
      - value: standard_minima.standard_height(minima_line, category)

  height_for_glidepath(angle, category):
    replaces: true
    cite: Vol 5 126d
    says: Table 1-29 governs the decision height.
    value: least_helicopter_dh(angle)

  lowest_height(minima_line, category):
    replaces: true
    cite: Vol 5 126c
    says: The greatest of those heights and the aerodrome's. Approach lights make no difference.
    let:
      standard: max(standard_height(minima_line, category), height_for_aerodrome(minima_line, category))
    cases:
      - when: minima_line in ["ILS", "PAR"]
        value: max(standard, height_for_glidepath(glidepath.angle, category))
      - value: standard
