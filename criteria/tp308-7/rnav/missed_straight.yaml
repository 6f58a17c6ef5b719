# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.5.1, 7.5.2 and 7.5.5: the climb of section 2, its straight part, and the turn initiation area (TIA).
# A station is a distance along the final approach course. `outer` chooses the outer edge for the primary boundary.
study: approach
module: rnav_missed_straight
template: true

rules:
  standard_climb:
    cite: Vol 2 7.5.1c
    says: The climb that every aircraft makes.
    value: rnav_standard_climb

  clearance_growth:
    cite: Vol 2 7.5.17
    says: How much more slowly the surface rises.
    gives: ft/NM
    value: rnav_standard_climb - 1 / rnav_missed_slope(rnav_standard_climb)

  secondary_slope:
    cite: Vol 2 7.5.1d
    says: The rise of a secondary area, over the run.
    value: 1 / 12

  splay:
    cite: Vol 2 7.5.1c
    says: The angle at which an area widens.
    value: 15 deg

  full_width(leg, outer):
    cite: Vol 2 7.5.1c
    says: The distance from a leg's track to a boundary.
    takes: {outer: boolean}
    gives: NM
    value: rnav_half_width(missed_leg_is_wide(leg)) + (rnav_secondary_width(missed_leg_is_wide(leg)) if outer else 0 NM)

  fix_tolerance(leg):
    cite: Vol 2 7.5.7a
    says: The along-track tolerance (ATT) of a leg's fix.
    value: leg.rnav_end_tolerance

  opening_leg:
    cite: Vol 2 7.5.3b
    says: The leg to the first fix.
    value: first(missed_fix_legs)

  fastest_line:
    cite: Vol 2 7.5.6a(2)
    says: The line of minima of the fastest category.
    gives: line_of_minima
    value: last(lines_sharing_section_2(line))

  slowest_line:
    cite: Vol 2 7.5.1c
    says: That of the slowest.
    gives: line_of_minima
    value: first(lines_sharing_section_2(line))

  latest_section_1:
    cite: Vol 2 7.5.1c
    says: The section 1 from whose end (line AB) the surface climbs.
    reading: >-
      One section 2 serves all the categories of a line. It has the lowest MDA or DA and the latest climb among them,
      the earliest start and the widest splay, and the turns of the fastest.
    gives: missed_section_1
    value: fastest_line.rnav_section_1_from(start_altitude)

  earliest_section_1:
    cite: Vol 2 7.5.1c
    says: The section 1 that ends first, from which the area splays.
    gives: missed_section_1
    value: >-
      lowest(s in [slowest_line.rnav_section_1_from(start_altitude), slowest_line.section_1_at(highest_start)]
      by s.end_station)

  steep_climb:
    cite: Vol 2 7.5.1d
    says: The climb gradient that the study states, if that is steeper than the standard one.
    gives: ft/NM
    value: max(missed_approach_climb.gradient otherwise standard_climb, standard_climb)

  steep_run:
    cite: Vol 2 7.5.2
    says: How far past line AB that gradient lasts.
    gives: NM
    let:
      start: latest_section_1.aircraft_altitude
    value: pbn_run_to_climb(start, max(missed_approach_climb.up_to otherwise start, start), steep_climb)

  straight_surface(station):
    cite: Vol 2 7.5.2
    says: The elevation of the primary surface. It returns to the standard slope where a steeper climb ends.
    takes: {station: NM}
    gives: ft
    let:
      run: max(station - latest_section_1.end_station, 0 NM)
    value: >-
      latest_section_1.surface + run * (standard_climb - clearance_growth)
      + min(run, steep_run) * (steep_climb - standard_climb)

  turn_altitude:
    cite: Vol 2 7.5.5a
    says: The lowest altitude at which the turn may start. From an MDA or DA above the stated one, it starts at once.
    gives: ft
    value: max(missed_climb_altitude, start_altitude)

  climb_end_station:
    cite: Vol 2 7.5.5g
    says: Where the climb reaches that altitude (line LL'). Each of the calculators 5-2 comes to this.
    gives: NM
    let:
      start: latest_section_1.aircraft_altitude
      top: max(missed_climb_altitude, start)
      change_at: clamp(missed_approach_climb.up_to otherwise start, start, top)
    value: >-
      latest_section_1.end_station + pbn_run_to_climb(start, change_at, steep_climb)
      + pbn_run_to_climb(change_at, top, standard_climb)

  turn_clearance:
    cite: Vol 2 7.5.5a
    says: The least height of the turn altitude above the boundary of the TIA, with the final's adjustments.
    gives: ft
    cases:
      - when: fastest_line.has_decision_altitude
        says: It is the clearance of Table 7-3-2.
        value: start_altitude - vnav_flat_surface_elevation(start_altitude, category) + fastest_line.decision_adjustment
      - value: start_altitude - lnav_flat_surface_elevation(start_altitude, final_clearance - lnav_clearance)

  tia_boundary_elevation:
    cite: Vol 2 7.5.5a
    says: The surface at the end of the TIA, or less where the turn altitude would not clear it by that much.
    gives: ft
    value: min(straight_surface(climb_end_station), turn_altitude - turn_clearance)

  straight_width(station, outer):
    cite: Vol 2 7.5.2
    says: The distance to a boundary of the straight part.
    reading: Figure 7-5-1 is lost. The primary boundary splays by the whole angle too, until it has its own width.
    takes: {station: NM, outer: boolean}
    gives: NM
    let:
      start: earliest_section_1.outer_half_width if outer else earliest_section_1.half_width
    value: >-
      min(start + max(station - earliest_section_1.end_station, 0 NM) * tan(splay),
      max(full_width(opening_leg, outer), start))

  straight_end_station:
    cite: Vol 2 7.5.2
    says: The straight part ends the ATT past the first fix, or with the TIA.
    gives: NM
    let:
      end: along_final(first_missed_fix) + fix_tolerance(opening_leg) if missed_starts_straight else climb_end_station
    value: max(end, latest_section_1.end_station, earliest_section_1.end_station + 10 ft)

  straight_area(left_outer, right_outer):
    cite: Vol 2 7.5.2
    says: The ground inside one boundary on each side.
    takes: {left_outer: boolean, right_outer: boolean}
    gives: area
    let:
      start: earliest_section_1.end_station
      bends: >-
        [start + (full_width(opening_leg, outer) - straight_width(start, outer)) / tan(splay) for outer in [false, true]]
      stations: '[start] + sorted(s in bends where start < s < straight_end_station by s) + [straight_end_station]'
    value: >-
      corridor(stretch(final_course_line, start, straight_end_station), [s - start for s in stations],
      [straight_width(s, left_outer) for s in stations], [straight_width(s, right_outer) for s in stations])

  tia_start_station:
    cite: Vol 2 7.5.5a
    says: The TIA starts at line CD.
    gives: NM
    value: slowest_line.section_1_at(highest_start).start_station

  turn_initiation_area:
    cite: Vol 2 7.5.5a
    says: Section 1 and the straight part.
    when: not missed_starts_straight
    report: true
    gives: area
    value: union(slowest_line.section_1_inside(highest_start, "outer"), ground_before_the_turn)

  ground_before_the_turn:
    cite: Vol 2 7.5.5a
    says: The part of it that every category has under a straight surface.
    gives: area
    value: >-
      union(slowest_line.section_1_inside(start_altitude - slowest_line.decision_adjustment, "outer"),
      straight_area(true, true))

checks:
  turn_altitude_is_above_section_1:
    cite: Vol 2 7.5.5b
    says: A specified turn altitude is not below the aircraft at the end of section 1.
    when: missed_specifies_turn_altitude and not missed_starts_straight
    let:
      least: fastest_line.rnav_section_1_from(highest_start).aircraft_altitude
    must: missed_climb_altitude >= least
    else: The turn altitude is {missed_climb_altitude}, and section 1 ends at {least}.

  climb_ends_before_the_first_fix:
    cite: Vol 2 7.5.7b
    says: A climb that is specified before a fix straight ahead is complete by that fix.
    when: missed_specifies_turn_altitude and missed_starts_straight and count(missed_fix_legs) > 1
    must: climb_end_station <= along_final(first_missed_fix)
    else: "{missed_climb_altitude} is reached {climb_end_station - along_final(first_missed_fix)} past {opening_leg.fix}."
