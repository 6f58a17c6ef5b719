# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 282, 283, 287 and 288c: what the fix at the start of a segment must meet.
study: approach
for: segment
when: >-
  type not in ["RNAV", "RNP", "ASR", "PAR", "DF"] and not leg.is_reversal and given(leg.previous_leg.fix)
  and not joins_by_rnav and not given(protected_as)

rules:
  entry:
    cite: Vol 1 280
    says: The leg that ends at the fix where this segment starts.
    value: leg.previous_leg

  entry_fix_error:
    cite: Vol 1 284
    says: The larger of that fix's two errors.
    value: max(entry.early_fix_error, entry.late_fix_error)

  starts_at_stepdown:
    cite: Vol 1 288c
    says: Whether the fix lies within a segment, and the aircraft may descend at it.
    value: >-
      "stepdown" in entry.role or entry in final_stepdown_legs
      or (count(entry.role) == 0 and entry.is_flown and not entry.is_reversal and entry.flight_phase == phase
      and phase != "feeder" and (leg.altitude < entry.altitude otherwise false))

  legs_of_phase:
    cite: Vol 1 288c
    says: The legs of this route that make up the initial, intermediate or final segment.
    value: '[l for l in leg.route_legs where l.is_flown and not l.is_reversal and l.flight_phase == phase]'

  intersection_stepdowns:
    cite: Vol 1 288c(2)
    says: Those of them that end at an intersection within the segment.
    value: '[l for l in legs_of_phase where l != last(legs_of_phase) and l.fix_method == "intersection"]'

  initial_stepdowns_allowed(length):
    cite: Vol 1 288c(2)(c)
    says: Table 2-5A, the number of intersection stepdown fixes in an initial segment.
    reading: The table starts at 5 NM, so a shorter segment has none.
    takes: {length: NM}
    table:
      rows_by: length
      rows: {below 5 NM: 0, 5 NM to 10 NM: 1, above 10 NM to 15 NM: 2, above 15 NM: 3}
    examples:
      - {given: {length: 10 NM}, expect: 1}
      - {given: {length: 15.1 NM}, expect: 3}

  entry_fix_is_within_its_limit:
    cite: Vol 1 287
    says: Whether the error of that fix is no more than it may have.
    value: >-
      missing("the study does not say what marks {entry.fix}") if entry.fix_method == "unknown"
      else entry_fix_error <= entry.largest_fix_error

checks:
  fix_uses_like_systems:
    cite: Vol 1 280
    says: An intersection mixes an NDB with a VHF navaid only where nothing else will do.
    when: entry.fix_method == "intersection"
    let:
      beacons: count(n in [entry.fix_course_navaid, entry.crossing_navaid] where n.type in ["NDB", "NDB/DME"])
    should: beacons != 1
    else: "{entry.fix} is formed by an NDB and a VHF navaid. Use like systems if there is a choice."

  dme_is_collocated:
    cite: Vol 1 282
    says: A DME that is not at the navaid of the course needs approval.
    when: entry.has_separate_dme
    approval: entry.separate_dme_approval
    else: "{entry.fix} uses the DME of another facility, which needs approval."

  dme_divergence_is_small:
    cite: Vol 1 282
    says: At the fix, the two sources are no more than 23 deg apart.
    when: entry.has_separate_dme
    must: entry.divergence_from(entry.dme_antenna) <= 23 deg
    else: The sources of {entry.fix} are {entry.divergence_from(entry.dme_antenna)} apart; the maximum is 23 deg.

  radar_may_form_the_fix:
    cite: Vol 1 283
    says: En route radar forms only initial and intermediate fixes.
    when: entry.fix_method == "radar" and phase == "final"
    must: entry.fix_radar_type != "ARSR"
    else: An ARSR may not mark {entry.fix}, which is on final.

  high_altitude_iaf_is_not_over_a_tacan:
    cite: Vol 1 286c
    says: Passing over a TACAN does not mark the IAF of a high altitude procedure.
    when: high_altitude and "IAF" in entry.role
    must: entry.fix.type != "TACAN" and not (entry.fix.type == "VORTAC" and type == "TACAN")
    else: The IAF is overhead {entry.fix}, which a TACAN receiver cannot mark.

  fix_suits_its_segment:
    cite: Vol 1 287a
    says: The error of a feeder, initial or intermediate fix is at most half the segment that follows.
    when: phase != "final" and entry.fix_method != "unknown" and leg == first(legs_of_phase)
    must: entry_fix_error <= 50 percent * sum(l.track.length for l in legs_of_phase)
    else: The error of {entry.fix}, {entry_fix_error}, is more than half the {phase} segment.

  final_fix_is_accurate:
    cite: Vol 1 287c
    says: The error of a FAF is at most 1 NM, or 2 NM with a facility for a missed approach point.
    reading: The buffer of 287c(2) is not drawn, so a FAF that would need it does not pass.
    when: phase == "final" and "FAF" in entry.role and final_has_faf
    must: entry_fix_is_within_its_limit
    else: The error of {entry.fix} is {entry_fix_error}; the maximum is {entry.largest_fix_error}.

  stepdown_fix_is_accurate:
    cite: Vol 1 288c(4)(b)
    says: The error of the last stepdown fix is within 2 NM and the missed approach point, and of any other within 1 NM.
    when: phase == "final" and starts_at_stepdown
    must: entry_fix_is_within_its_limit
    else: The error of {entry.fix} is {entry_fix_error}; the maximum is {entry.largest_fix_error}.

  stepdown_fixes_are_apart:
    cite: Vol 1 288c(1)
    says: A stepdown fix is at least 1 NM from the fixes before and after it, to the tenth that DME is given in.
    reading: The missed approach point counts as one of those fixes.
    when: starts_at_stepdown
    let:
      gaps: '[leg.track.length] + ([entry.track.length] if entry.is_flown else [])'
    must: round_nearest(min(gaps), 0.1 NM) >= 1 NM
    else: "{entry.fix} is {min(gaps)} from the next fix; the minimum is 1 NM."

  intersections_are_few:
    cite: Vol 1 288c(2)
    says: An intermediate or final segment has one intersection stepdown fix at most, and an initial those of the table.
    when: starts_at_stepdown and entry.fix_method == "intersection"
    let:
      most: initial_stepdowns_allowed(sum(l.track.length for l in legs_of_phase)) if phase == "initial" else 1
    must: count(intersection_stepdowns) <= most
    else: The {phase} segment has {count(intersection_stepdowns)} intersection stepdown fixes; it may have {most}.

  crossing_facility_is_the_same:
    cite: Vol 1 288c(2)(b)
    says: The intersections of the initial share a crossing facility, as do those from the IF onwards.
    when: entry.fix_method == "intersection" and phase != "feeder"
    let:
      phases: '["initial"] if phase == "initial" else ["intermediate", "final"]'
      sources: >-
        distinct([l.previous_leg.crossing_navaid for l in leg.route_legs
        where l.flight_phase in phases and given(l.previous_leg.crossing_navaid)])
    must: count(sources) <= 1
    else: "The fixes use more than one crossing facility: {sources}."

  stepdown_altitude_is_round:
    cite: Vol 1 288c(3)
    says: The altitude at a stepdown fix is in hundreds of feet, or at the last on final in twenties.
    when: starts_at_stepdown and given(entry.altitude)
    let:
      step: 20 ft if leg == last(final_legs) else 100 ft
    must: round_up(entry.altitude, step) == round_down(entry.altitude, step)
    else: The {entry.altitude} at {entry.fix} is not a multiple of {step}.
