# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, Appendices 1 to 4: places and heights against the runway's centreline.
study: approach
for: procedure

rules:
  landing_centreline:
    cite: Vol 3 App 1 6.9.1
    says: The centreline in the direction of landing. X is the distance along it, and Y the distance from it.
    gives: track
    value: track_between(runway.threshold, runway.end)

  centreline_points:
    cite: Vol 3 App 1 6.9.1
    says: Its known elevations, from end to end.
    let:
      length: landing_centreline.length
      between: sorted(p in runway.centreline_profile where 0 ft < p.distance < length by p.distance)
    value: >-
      [profile_point(distance = 0 ft, elevation = runway.threshold_elevation)] + between
      + [profile_point(distance = length, elevation = runway.end_elevation)]

  centreline_elevation(distance):
    cite: Vol 3 App 1 6.9.1
    says: The elevation e of the centreline at a distance past the threshold.
    takes: {distance: ft}
    gives: ft
    cases:
      - when: count(runway.centreline_profile) > 0
        value: interpolate(distance, [p.distance for p in centreline_points], [p.elevation for p in centreline_points])
      - assumes: The study gives no centreline profile, so the whole runway is taken to be as low as its lower end.
        value: min(runway.threshold_elevation, runway.end_elevation)

  is_accepted_in(obstacle, surface):
    cite: Vol 3 App 1 2.0
    says: Whether an obstacle is one of the study's aerodrome objects, and may penetrate a surface.
    takes: {surface: text}
    let:
      named: '[a for a in aerodrome_objects where a.name == obstacle.id otherwise false]'
    value: any(given(a.listed_obstacle) and surface in a.accepted_surfaces for a in named) and has_own_id(obstacle)

  highest_known_in_zone:
    cite: Vol 3 1.2.30
    says: The highest of the stated elevations in the first 3,000 ft of the runway.
    gives: ft
    value: >-
      max([runway.threshold_elevation] + [p.elevation for p in runway.centreline_profile where p.distance <= 3000 ft])

checks:
  touchdown_zone_is_the_highest_point:
    cite: Vol 3 1.2.30
    says: The touchdown zone elevation is not below any of those. A foot is allowed for rounding.
    when: given(runway.touchdown_zone_elevation) and given(runway.threshold_elevation)
    must: >-
      runway.touchdown_zone_elevation + 1 ft >= highest_known_in_zone
      or missing("the runway reaches {highest_known_in_zone}, above its touchdown_zone_elevation, so one is wrong")
    else: The touchdown zone elevation is below the runway.
