# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 260a and 261: the shape of the circling area, for any radius.
study: approach
for: procedure
counterparts: [minima.circling_areas, minima.required_circling_mda]

rules:
  circling_areas:
    cite: 260
    says: One circling area for each category that may circle.
    subjects: true
    value: '[circling_area(name = "circling area {c}", category = c) for c in categories_that_circle]'

  circling_area_of(category):
    cite: 260
    says: The area of one category.
    value: first(a in circling_areas where a.category == category)

  required_circling_mda(category):
    cite: 260c
    says: The lowest circling MDA that clears its own area and the final, and is not below the least height.
    gives: ft
    let:
      area: circling_area_of(category)
      straight_in: >-
        [m.altitude for m in minima
        where m.line != "circling" and given(m.altitude) and (category in m.categories otherwise true)]
      least: max([area.unrounded_altitude, altitude_before_circling(category), circling_floor(category)] + straight_in)
    value: max(round_up(least, area.altitude_increment), area.mda_after_reevaluation(so_far(least)))

  unrestricted_area(radius):
    cite: 260a
    says: An arc about both thresholds of every runway, joined to its neighbours by tangents.
    takes: {radius: NM}
    cases:
      - when: count(runways) == 0
        value: missing("the study lists no runways")
      - value: hull(circle(t, radius) for r in runways for t in [r.threshold, opposite_threshold(r)])

  splayed_centreline(runway, radius):
    cite: 261
    says: What stays protected beside a centreline. It splays at 10 deg from each threshold, out to 4,500 ft.
    takes: {radius: NM}
    let:
      between: track_between(runway.threshold, opposite_threshold(runway))
      widest: 4500 ft
      splay: widest / tan(10 deg)
      reach: splay + radius + 10 NM
      outward: '[stretch(t, t.length, t.length + reach) for t in [between, backwards(between)]]'
    value: union(corridor(t, [0 ft, splay, reach], [0 ft, widest, widest]) for t in outward)

  restricted_side(area, runway_side, radius):
    cite: 261a
    says: The part of an area on one side of a centreline, less its splays.
    takes: {radius: NM}
    let:
      along_runway: runway_side.runway
      course: bearing(along_runway.threshold, opposite_threshold(along_runway))
    value: >-
      without(side_of(area, along_runway.threshold, course, runway_side.side), splayed_centreline(along_runway, radius))

  restrictions_for(category):
    cite: 261
    says: The restrictions that bind a category.
    value: '[r for r in no_circling where count(r.sides) > 0 and (category in r.categories otherwise true)]'

  restricted_area(radius, category):
    cite: 261
    says: The ground where a category may not circle, and which is not evaluated.
    takes: {radius: NM}
    let:
      whole: unrestricted_area(radius)
      restrictions: restrictions_for(category)
      sectors: union(fold(part from whole over s in r.sides by restricted_side(part, s, radius)) for r in restrictions)
      bounds: distinct([s.runway for r in restrictions for s in r.sides])
    cases:
      - when: count(bounds) == 1
        cite: 261a
        value: sectors
      - cite: 261b
        reading: >-
          Figures 15-2b to 15-2f are lost. The lines between the thresholds always truncate the sector and never
          expand it, so all the ground between the runways is evaluated.
        value: without(sectors, hull(circle(t, 1 ft) for r in bounds for t in [r.threshold, opposite_threshold(r)]))

  circling_ground_within(radius, category):
    cite: 260a
    says: The obstacle evaluation area, which has no secondary area.
    takes: {radius: NM}
    cases:
      - when: count(restrictions_for(category)) > 0
        cite: 261
        assumes: The chart notes where circling is not authorized.
        value: without(unrestricted_area(radius), restricted_area(radius, category))
      - value: unrestricted_area(radius)
