# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 230 and 232: initial segments on straight courses and arcs.
study: approach
for: segment
when: >-
  phase == "initial" and type not in ["RNAV", "RNP"] and not joins_by_rnav
  and not leg.is_reversal and not leg.is_heading and not given(leg.course_reversal) and not leg.is_radar_route
cite: Vol 1 232
extends: [corridor_areas, initial_clearance, initial_descent]

rules:
  course_change:
    cite: Vol 1 232a
    says: The turn on to the next leg.
    gives: deg
    value: abs(leg.next_flown_leg.track.start_bearing - leg.track.end_bearing)

  centreline:
    cite: Vol 1 242b(2)
    says: The track, from where its fix can first be received. An arc closes the outside of the turn at its end.
    value: leg.track_from_early_start

  stations:
    cite: Vol 1 232b
    says: The width is the same from end to end.
    value: '[0 NM, centreline.length]'

  primary_half_widths:
    cite: Vol 1 232b
    says: The primary area on each side of the course.
    value: '[4 NM, 4 NM]'

  secondary_widths:
    cite: Vol 1 232b
    says: The secondary area outside it.
    reading: The sentence has lost its words on the secondary area. It is what remains of the 6 NM on each side.
    value: '[2 NM, 2 NM]'

  initial_length:
    cite: Vol 1 232b
    says: The length from the start of this leg to the end of the initial segment.
    gives: NM
    value: >-
      sum(l.track.length for l in [leg] + leg.legs_ahead where l.flight_phase == "initial" and not l.is_reversal)

  greatest_turn:
    cite: Vol 1 232a(1)
    says: The greatest change of course.
    value: 120 deg

  least_lead:
    cite: Vol 1 232a(1)
    says: The lead that a sharp turn needs.
    value: 2 NM

  least_arc_radius:
    cite: Vol 1 232a(2)
    says: The radius of the smallest arc.
    value: 7 NM

checks:
  leg_starts_on_its_course:
    cite: Vol 1 230
    says: A CF leg is protected straight from where it starts, so it must start on its course.
    reading: >-
      The text sets no tolerance. Up to 5 degrees, or half a mile, is put down to the variation of another navaid.
    when: leg.path == "CF"
    let:
      miss: abeam(leg.start_position, leg.course_to_fix)
    must: >-
      abs(leg.track.end_bearing - leg.coded_bearing) <= 5 deg or miss <= 0.5 NM
      or not_assessed("the leg starts {miss} off its course; add the leg that intercepts it")
    else: The leg does not start on its course.

  turn_is_not_too_sharp:
    cite: Vol 1 232a(1)
    says: The turn on to the next course is at most 120 degrees.
    must: round_nearest(course_change, 1 deg) <= greatest_turn
    else: The course changes by {course_change} at the end of the leg, and the limit is {greatest_turn}.

  turn_has_a_lead:
    cite: Vol 1 232a(1)
    says: A turn of 90 degrees or more on to the intermediate course has 2 NM of lead.
    when: >-
      round_nearest(course_change, 1 deg) >= 90 deg
      and (leg.path == "AF" or leg.next_flown_leg.flight_phase == "intermediate")
    must: leg.lead >= least_lead
    else: The lead is {leg.lead}, and a turn of {course_change} needs {least_lead}.

  arc_is_wide_enough:
    cite: Vol 1 232a(2)
    says: An arc has a radius of at least 7 NM.
    when: leg.path == "AF"
    must: leg.arc_radius >= least_arc_radius
    else: The arc's radius is {leg.arc_radius}, and needs to be {least_arc_radius}.

  high_altitude_arc_is_wide_enough:
    cite: Vol 1 232a(2)
    says: A high altitude arc has a radius of 15 NM. A smaller one is held to the gradients of Table 2-1.
    when: leg.path == "AF" and high_altitude
    should: leg.arc_radius >= 15 NM
    else: The arc's radius is {leg.arc_radius}, so its descent is limited to {greatest_gradient}.

  dme_is_near_the_facility:
    cite: Vol 1 232a(2)
    says: A DME that stands apart is within 4 NM of the facility, and within 8 degrees of it as seen from the arc.
    when: leg.path == "AF" and given(leg.navaid.dme_position)
    let:
      places: '[position_on(leg.track, leg.track.length * n / 36) for n in steps(0, 36, 1)]'
      subtended: max(abs(bearing(p, leg.arc_centre) - bearing(p, leg.navaid.position)) for p in places)
    must: leg.dme_offset <= 4 NM and subtended <= 8 deg
    else: The DME is {leg.dme_offset} from {leg.navaid} and subtends {subtended}. The limits are 4 NM and 8 deg.

  long_segment_is_justified:
    cite: Vol 1 232b
    says: A segment of more than 50 NM needs an operational reason.
    when: initial_length > 50 NM
    judgement: leg.length_reason
    else: The initial segment runs {initial_length} from the start of this leg. More than 50 NM needs a reason.

  leg_is_within_50_nm_of_its_facility:
    cite: Vol 1 232b
    says: Beyond 50 NM from the facility the en route criteria apply.
    when: given(leg.navaid) or given(facility)
    let:
      passed: '[l.fix for l in leg.route_legs where given(l.fix)]'
      sources: >-
        [leg.navaid] if given(leg.navaid)
        else [facility] + [f for f in passed where f.type in ["VOR", "VOR/DME", "VORTAC", "TACAN", "NDB", "NDB/DME"]]
      farthest: min(max(distance(f.position, p) for p in [leg.track.start, leg.track.end]) for f in sources)
    must: >-
      farthest <= 50 NM
      or not_assessed("the leg reaches {farthest} from its facility, and en route criteria apply beyond 50 NM")
    else: The leg is more than 50 NM from its facility.
