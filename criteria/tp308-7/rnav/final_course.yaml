# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.2.1 to 7.2.5 and 7.2.11: the course of an RNAV final, and what Volume 1's final needs from it.
study: approach
for: procedure
module: rnav_final_course
when: final_kind == "RNAV"

rules:
  centreline_crossing_range:
    cite: Vol 2 7.4.3
    says: How far before the threshold an offset course crosses the centreline, if it does so on the final.
    when: rnav_final_offset > 0.03 deg and final_meets_centreline(0 ft, final_end_station)
    gives: ft
    let:
      at_threshold: centreline_offset(0 ft)
    value: clamp(1 NM * at_threshold / (at_threshold - centreline_offset(1 NM)), 0 ft, final_end_station)

  landing_point_station:
    cite: Vol 2 7.2.5
    says: The distance from the PFAF to the landing threshold point (LTP), or to the point on the course abeam it.
    gives: NM
    cases:
      - when: given(runway) and rnav_final_offset <= 30 deg and applies(centreline_crossing_range)
        cite: Vol 2 3.2.26
        says: On an offset course, the fictitious threshold point (FTP) is as far past the crossing as the LTP is.
        value: final_end_station + centreline_crossing_range * (1 - cos(final_runway_angle))
      - value: final_end_station

  range_on_final(position):
    cite: Vol 2 7.2.5
    says: How far before that point a position lies.
    gives: ft
    value: landing_point_station - along_final(position)

  rnav_final_offset:
    cite: Vol 2 7.2.2b
    says: The angle between the course and the runway, to the hundredth of a degree in which courses are documented.
    when: given(runway)
    report: true
    value: round_nearest(final_runway_angle, 0.01 deg)

  has_standard_alignment:
    cite: Vol 2 7.2.2b
    says: Up to 5 degrees off, the course runs through the threshold. Beyond that it crosses within 5,200 ft of it.
    cases:
      - when: rnav_final_offset <= 5 deg
        cite: Vol 2 7.2.2b(i)
        value: final_meets_centreline(0 ft, 0 ft)
      - value: >-
          rnav_final_offset <= 30 deg and final_meets_centreline(least_crossing_distance(rnav_final_offset), 5200 ft)

  is_lined_up(category):
    cite: Vol 2 7.2.2b
    says: >-
      Whether LNAV and LP minima may be straight-in. By the note, 500 ft from the centreline at 3,000 ft also serves.
    value: >-
      rnav_final_offset <= (30 deg if category in ["A", "B"] else 20 deg)
      and (has_standard_alignment or abs(centreline_offset(3000 ft)) <= 500 ft)
    examples:
      - {given: {category: B, rnav_final_offset: 21 deg, has_standard_alignment: true, final_kind: RNAV}, expect: true}
      - {given: {category: C, rnav_final_offset: 21 deg, has_standard_alignment: true, final_kind: RNAV}, expect: false}

  chapter_half_width(station):
    cite: Vol 2 7.2.4
    says: The LNAV primary area tapers until 1 NM past the PFAF. At the PFAF no other line has a wider one.
    takes: {station: NM}
    value: lnav_half_width(1 NM - station)

  chapter_secondary_width(station):
    cite: Vol 2 7.2.4
    says: The secondary area tapers with it.
    takes: {station: NM}
    value: lnav_secondary_width(1 NM - station)

  rnav_final_half_width(position):
    cite: Vol 2 7.2.6
    says: The half-width of that primary area abeam a position, before any widening for a turn at the PFAF.
    gives: NM
    value: chapter_half_width(along_final(position))

  rnav_final_secondary_width(position):
    cite: Vol 2 7.2.6
    says: The width of its secondary area there.
    gives: NM
    value: chapter_secondary_width(along_final(position))

  final_width_changes:
    cite: Vol 2 7.2.4
    says: The taper starts 2 NM before the PFAF, and ends 1 NM past it.
    value: '[-2 NM, 1 NM]'

  basic_final_clearance(leg):
    cite: Vol 2 7.2.10a
    says: The clearance in the primary area.
    value: lnav_clearance

  nominal_pfaf_distance:
    cite: Vol 2 7.2.1
    says: >-
      Where a 3 degree path would put the PFAF of an approach without vertical guidance. It is measured from the
      threshold or, for circling only, from the MAP.
    when: not has_vertical_rnav_line and given(final_approach_fix.altitude)
    report: true
    gives: NM
    cases:
      - when: allows_straight_in
        value: barometric_glidepath_distance(final_approach_fix.altitude, crossing_altitude, 0 ft, 3 deg)
      - reading: For circling, the path is taken to the lowest circling MDA at the MAP.
        value: barometric_glidepath_distance(final_approach_fix.altitude, so_far(lowest_circling_mda), 0 ft, 3 deg)

checks:
  rnav_final_starts_at_a_fix:
    cite: Vol 2 7.2.5
    says: The final runs from a PFAF.
    must: final_has_faf
    else: An RNAV final needs a fix with the role FAF.

  rnav_final_is_short_enough:
    cite: Vol 2 7.2.5
    says: The PFAF is at most 10 NM from the threshold. 7.2.8 and 7.3.4 say the same.
    must: round_nearest(landing_point_station, 0.01 NM) <= 10 NM
    else: The final is {landing_point_station} long; the maximum is 10 NM.

  rnav_final_is_straight:
    cite: Vol 2 7.2.2
    says: The final is one straight course.
    reading: A fix within 25 ft of the course is on it, because fixes are published rounded.
    each: flown in final_legs
    must: >-
      flown.path in ["TF", "CF"]
      and abeam(flown.end_position, track_between(final_track.start, final_track.end)) <= 25 ft
    else: The final bends on or after its leg from {flown.description}.

  rnav_final_alignment_is_approved:
    cite: Vol 2 7.2.2b
    says: A course that is aligned only by the note needs the approval of Flight Standards.
    when: allows_straight_in and not has_standard_alignment
    approval: final_alignment_approval
    else: The course is {rnav_final_offset} from the runway, and does not cross its centreline where 7.2.2b asks.

  rnav_final_is_on_the_centreline:
    cite: Vol 2 7.2.2a
    says: The optimum course is the extended centreline.
    when: allows_straight_in
    should: rnav_final_offset <= 0.03 deg and has_standard_alignment
    else: The course is {rnav_final_offset} from the runway, and {abs(centreline_offset(0 ft))} from its threshold.

  rnav_circling_final_crosses_airport:
    cite: Vol 2 7.2.3
    says: A final for circling only leads to some part of the landing surface.
    when: not given(runway) or not any(is_lined_up(c) for c in categories)
    must: final_crosses_airport
    else: The final approach course misses the landing area.

  rnav_circling_map_is_not_too_late:
    cite: Vol 2 7.2.3
    says: Its MAP is no later than abeam the nearest usable landing surface.
    when: not allows_straight_in
    must: range_on_final(missed_approach_point) >= -0.01 NM
    else: The missed approach point is {-range_on_final(missed_approach_point)} past the landing surface.

  rnav_stepdown_is_on_a_tenth:
    cite: Vol 2 7.2.11b(i)
    says: A stepdown fix is a whole number of tenths of a mile from the threshold.
    reading: Distances are compared to the hundredth of a mile in which they are documented.
    when: given(runway)
    each: flown in final_stepdown_legs
    let:
      range: shown_in(range_on_final(flown.end_position), NM)
    must: abs(range - round_nearest(range, 0.1 NM)) <= 0.005 NM
    else: "{flown.fix} is {range} from the threshold, which is not a multiple of 0.1 NM."

  rnav_stepdowns_are_a_mile_apart:
    cite: Vol 2 7.2.11b(ii)
    says: Stepdown fixes are at least 1 NM apart.
    each: flown in [l for l in final_stepdown_legs where l != first(final_legs)]
    must: round_nearest(flown.track.length, 0.01 NM) >= 1 NM
    else: "{flown.description} is {flown.track.length}; stepdown fixes must be 1 NM apart."

  rnav_stepdown_is_under_the_glidepath:
    cite: Vol 2 7.2.11b(iii)
    says: With vertically guided minima, a stepdown altitude is not above the glidepath that placed the PFAF.
    when: has_vertical_rnav_line
    each: flown in [l for l in final_stepdown_legs where given(l.altitude)]
    let:
      range: range_on_final(flown.end_position)
      on_path: >-
        barometric_glidepath_altitude(range, runway.threshold_elevation, glidepath.crossing_height, glidepath.angle)
        if "LNAV/VNAV" in evaluated_rnav_lines
        else straight_glidepath_altitude(range, runway.threshold_elevation, glidepath.crossing_height, glidepath.angle)
    must: flown.altitude <= on_path
    else: "{flown.altitude} at {flown.fix} is above the glidepath, which passes at {on_path}."

  rnav_stepdown_altitude_is_rounded:
    cite: Vol 2 7.2.11b(iv)
    says: A stepdown altitude is a multiple of 20 ft.
    each: flown in [l for l in final_stepdown_legs where given(l.altitude)]
    must: flown.altitude == round_up(flown.altitude, 20 ft)
    else: "{flown.altitude} at {flown.fix} must be published as {round_up(flown.altitude, 20 ft)}."
