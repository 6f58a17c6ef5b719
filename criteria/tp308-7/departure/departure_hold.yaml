# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1206: a climb in a hold, and the legs that follow it. A holding study assesses the hold itself.
study: departure
for: route
module: departure_hold
template: true

rules:
  hold_leg:
    cite: Vol 1 1206
    says: The hold in which aircraft climb, where they reach it before the surface is at the en route altitude.
    when: surface_at_end < en_route_altitude
    value: first(l in onward_legs where l.is_climb_in_hold)

  legs_after_hold:
    cite: Vol 1 1206
    says: The legs that follow the first hold, up to any other.
    let:
      holds: '[l for l in onward_legs where l.is_climb_in_hold]'
    value: >-
      [l for l in onward_legs
      where l not in holds and count(h in holds where place_of(legs, h) < place_of(legs, l)) == 1]

  surface_leaving_hold:
    cite: Vol 1 1206
    says: The elevation at which the surface starts again.
    reading: >-
      The text does not give it. It is under the hold's altitude by 1,000 ft, as in a level hold, or by 24 percent of
      the climb from the DER if that is more.
    when: hold_leg.altitude < en_route_altitude
    report: true
    gives: ft
    value: >-
      min(hold_leg.altitude - 1000 ft, der_elevation + departure_surface_share * (hold_leg.altitude - der_elevation))

  legs_climbed_after_hold:
    cite: Vol 1 1206
    says: The legs after the hold that begin before that surface reaches the en route altitude.
    cases:
      - when: applies(surface_leaving_hold)
        value: '[l for l in legs_after_hold where run_before(l) < run_to_en_route(der_elevation)]'
      - value: '[]'

  hold_leads_to_en_route:
    cite: Vol 1 1206
    says: Whether aircraft leave the hold at the en route altitude, or the surface after it rises that far.
    value: >-
      hold_leg.altitude >= en_route_altitude
      or surface_leaving_hold + run_along(legs_after_hold) / departure_slope >= en_route_altitude

  sections_after_hold:
    cite: Vol 1 1206
    says: The ground under that surface, which has the en route width.
    reading: The surface is level round the fix, out to its error and the width of the inbound course.
    subjects: true
    gives: list of departure_section
    let:
      climbed: legs_climbed_after_hold
      inbound: line_of(hold_leg)
      start: circle(inbound.end, fix_error(hold_leg, inbound) + half_width_at(hold_leg, inbound.end))
      section: >-
        departure_section(name = "{name} after the hold", follows_hold = true, der_elevation = der_elevation,
        ground = union(later_en_route_area(l, true) for l in climbed),
        primary = union(later_en_route_area(l, false) for l in climbed),
        origins = [surface_origin(edge = start, elevation = surface_leaving_hold)])
    value: '[section] if count(climbed) > 0 else []'

checks:
  climb_in_hold_is_studied:
    cite: Vol 1 1206
    says: A climb in a hold is assessed under chapter 18.
    when: applies(hold_leg)
    judgement: hold_leg.holding_study
    else: >-
      Assess the climb at {hold_leg.fix} in a holding study, with an entry_surface of {surface_at_end}, and name that
      study in holding_study.
