# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 260b and c: the clearance in the circling area, which grows with the height of the circling MDA.
study: approach
for: circling_area
cite: 260b
extends: surveillance_level_surface
counterparts: [level_surface, circling_radius]
drops: [flown_altitude, clearance_surface, altitude_is_high_enough]  # the circling line of minima checks the stated MDA

rules:
  primary_clearance(obstacle):
    cite: 260b
    says: The clearance throughout the area, with the addition for a remote altimeter setting.
    value: 300 ft + so_far(final_altimeter_adjustment)

  accuracy_row:
    cite: 260b
    says: The accuracy standard that applies.
    value: '"non-precision"'

  altitude_increment:
    cite: 260c
    says: A circling MDA is raised to a multiple of this, as in the example.
    value: 20 ft

  radius_at(mda):
    cite: 260c
    says: The radius for the height of a circling MDA above the airport.
    takes: {mda: ft}
    value: circling_radius_for(category, airport.elevation, mda - airport.elevation)

  mda_within(radius):
    cite: 260b
    says: The MDA that clears the area of one radius.
    takes: {radius: NM}
    gives: ft
    value: round_up(required_altitude(worst_obstacle_in(circling_ground_within(radius, category))), altitude_increment)
    examples:
      - says: The example of 260c, by its obstacle.
        given: {category: A, radius: 1.3 NM, runways: {36: {threshold: 30N 40W, end: 30.02N 40W}}}
        obstacles: [{position: 30N 40.01W, elevation: 623 ft}]
        ground: 600 ft
        expect: 940 ft
        printed: true

  mda_after_reevaluation(start):
    cite: 260c
    says: From a first MDA, the area is drawn again and evaluated until the MDA rises no further.
    takes: {start: ft}
    gives: ft
    value: settle(mda from round_up(start, altitude_increment) by max(mda, so_far(mda_within(radius_at(mda)))))
    examples:
      - says: The example of 260c, by its least height of 350 ft above an airport at 600 ft.
        given: {category: A, start: 950 ft, radius_at: 1.3 NM, mda_within: 940 ft}
        expect: 960 ft
        printed: true

  radius:
    cite: 260a
    says: The radius for the stated MDA or, if they are higher, for what the area, the final and the least height need.
    report: true
    gives: NM
    let:
      on_final: airport.elevation if has_glidepath or type == "RNAV" else altitude_for_final
      start: if_applicable(altitude_stated_for("circling", category), max(on_final, circling_floor(category)))
    value: radius_at(mda_after_reevaluation(so_far(start)))

  primary_area:
    cite: 260a
    says: The circling area of this category.
    value: circling_ground_within(radius, category)

  evaluation_area:
    cite: 260a
    says: There is no secondary area.
    report: true
    draw: area
    value: primary_area

checks:
  restriction_is_one_sector:
    cite: 261b
    says: The restricted area is a single contiguous sector.
    when: count(restrictions_for(category)) > 1
    must: count(p in pieces(restricted_area(radius, category)) where wider_than(p, 100 ft)) <= 1
    else: Category {category} is kept out of more than one sector.
