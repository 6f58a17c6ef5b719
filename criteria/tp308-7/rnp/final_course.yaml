# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 6.3.1, 6.3.6, 6.3.7 and 6.3.11: the course of the final, and the inputs of its vertical error budget.
# A station is a distance along the final from the PFAF.
study: approach
module: rnp_final_course
for: procedure
when: type == "RNP"

rules:
  final_rnp:
    cite: Vol 2 6.1.1b
    says: The RNP of the final's legs, and so of the first line of minima.
    report: true
    gives: NM
    value: if_applicable(max(l.rnp_value for l in final_legs), missing("the approach has no final"))

  rnp_pfaf_altitude:
    cite: Vol 2 6.3.7
    says: The altitude at which the glidepath is met.
    gives: ft
    value: final_approach_fix.altitude otherwise missing("an RNP final needs a fix with the role FAF, and its altitude")

  station_of_final_leg(leg):
    cite: Vol 2 6.3.7
    says: Where a leg of the final starts.
    gives: NM
    value: sum([0 NM] + [l.track.length for l in final_legs where place_of(final_legs, l) < place_of(final_legs, leg)])

  rollout_range:
    cite: Vol 2 6.3.6
    says: How far before the threshold the last RF leg ends (the FROP), if it ends at the PFAF or after it.
    report: true
    gives: ft
    let:
      arcs: '[l for l in final_legs where l.path == "RF"]'
    cases:
      - when: count(arcs) > 0
        value: final_end_station - station_of_final_leg(last(arcs)) - last(arcs).track.length
      - when: any(l.path == "RF" for l in first(final_legs).arriving_legs)
        value: final_end_station
      - value: not_applicable("no RF leg leads to the final or lies in it")

  rnav_final_offset:
    cite: Vol 2 6.3.7
    says: The angle between the last leg and the runway.
    report: true
    value: round_nearest(final_runway_angle, 0.01 deg)

  rnp_final_is_aligned:
    cite: Vol 2 6.3.7
    says: The last leg is on the centreline or, at up to 3 degrees, crosses it at least 1,500 ft before the threshold.
    reading: A course that passes within 25 ft meets the centreline, because fixes are published rounded.
    let:
      straight: last(final_legs)
      outward: bearing(runway.threshold, runway.end) + 180 deg
      offsets: '[right_of(moved(runway.threshold, outward, d), straight.track) for d in [1500 ft, final_end_station]]'
    value: straight.path == "TF" and rnav_final_offset <= 3 deg and min(offsets) <= 25 ft and max(offsets) >= -25 ft

  corners_on_final:
    cite: Vol 2 6.3.6
    says: The legs of the final that end in a change of course.
    gives: list of leg
    value: >-
      [l for l in final_legs where rnav_is_a_turn(l.rnav_course_change) and not (l.rnav_meets_arc and l.rnav_is_tangent)]

  design_wingspan:
    cite: Vol 2 6.3.11a
    says: The wingspan for which the surface is drawn.
    value: wingspan_limit otherwise 262 ft

  rnp_wingspan_note:
    cite: Vol 2 6.3.11a
    says: The chart's note where the surface is that of narrow aircraft.
    when: design_wingspan <= 136 ft
    report: true
    value: '"Not authorized for wingspans over {design_wingspan}."'

  budget_deviation:
    cite: Vol 2 6.3.11a
    says: The low temperature limit less the airport's ISA, as the note to calculator 3-8 asks.
    reading: A limit that is warmer than ISA earns no credit.
    report: true
    gives: delta_degC
    value: min(low_temperature_limit.celsius - airport_isa(airport.elevation), 0 delta_degC)

  final_surface_at(bank, rnp):
    cite: Vol 2 6.3.11a
    says: The surface under a leg that is flown at a bank.
    takes: {bank: deg, rnp: NM}
    gives: budget_surface
    value: >-
      veb_surface(rnp_pfaf_altitude, runway.threshold_elevation, glidepath.crossing_height, glidepath.angle, rnp,
      budget_deviation, design_wingspan, bank)

  lower_rnp_segments:
    cite: Vol 2 6.3.12b
    says: The final is evaluated again for each line of minima with another RNP.
    subjects: true
    gives: list of segment
    value: >-
      [segment(name = "{rnp_title(v)}: {l.description}", leg = l, phase = "final", line_rnp = v)
      for v in rnp_line_values for l in final_legs where v != final_rnp]

  rnp_final_segments(rnp):
    cite: Vol 2 6.3.13
    says: The segments of the final at an RNP. Each has its own origin.
    takes: {rnp: NM}
    gives: list of segment
    value: '[s for s in segments + lower_rnp_segments where s.phase == "final" and (s.line_rnp otherwise final_rnp) == rnp]'

  lowest_final_surface:
    cite: Vol 2 6.3.13
    says: The surface of the most steeply banked of them.
    gives: budget_surface
    value: final_surface_at(max([0 deg] + [s.budget_bank for s in rnp_final_segments(final_rnp)]), final_rnp)

  altitude_on_rnp_glidepath(station):
    cite: Vol 2 6.3.7
    says: The altitude of the glidepath at a station.
    takes: {station: NM}
    gives: ft
    value: >-
      barometric_glidepath_altitude(final_end_station - station, runway.threshold_elevation, glidepath.crossing_height,
      glidepath.angle)

checks:
  rnp_approach_has_a_runway:
    cite: Vol 2 6.3.1
    says: The glidepath leads to a runway.
    must: given(runway)
    else: An RNP AR approach cannot be for circling only.

  rnp_altimeter_is_local:
    cite: Vol 2 6.3.1
    says: The primary altimeter setting is local.
    must: altimeter.site == "local"
    else: An RNP AR approach cannot use a remote altimeter setting.

  final_turns_only_on_arcs:
    cite: Vol 2 6.3.6
    says: The final has no fly-by turn, and its RF legs are tangent.
    each: flown in final_legs
    must: flown not in corners_on_final
    else: The course changes by {abs(flown.rnav_course_change)} at {flown.fix}, within the final.

  rnp_alignment_is_allowed:
    cite: Vol 2 6.3.7
    says: The final ends on a straight leg that is aligned with the runway.
    must: rnp_final_is_aligned
    else: >-
      The final ends {rnav_final_offset} from the runway. It must end on a TF leg within 3 deg, which meets the
      centreline at least 1,500 ft before the threshold.

  rnp_alignment_is_optimum:
    cite: Vol 2 6.3.7
    says: The optimum course is the extended centreline.
    when: rnp_final_is_aligned
    should: rnav_final_offset <= 0.03 deg
    else: The course is {rnav_final_offset} from the runway.

  wingspan_limit_is_worthwhile:
    cite: Vol 2 6.3.11a
    says: The surface of narrow aircraft is used only where it gains 50 ft or a quarter of a mile.
    when: design_wingspan <= 136 ft
    judgement: wingspan_limit_gain
    else: Record that the wingspan limit lowers the DA by 50 ft, or the visibility by a quarter of a mile.
