# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.4.1, 8.4.3, 8.4.8 and 8.4.9: the course of a helicopter's final, and its fixes.
study: approach
for: procedure
when: is_copter_rnav and final_kind == "RNAV"
cite: Vol 2 8.4.3
extends: rnav_final_course
instead: true
drops:
  - has_standard_alignment
  - rnav_final_alignment_is_approved
  - rnav_circling_final_crosses_airport
  - rnav_circling_map_is_not_too_late
  - rnav_stepdown_is_under_the_glidepath

rules:
  map_station:
    cite: Vol 2 8.4.3a
    says: The length of the final, from the PFAF to the MAP.
    gives: NM
    value: final_track.length

  fictitious_helipoint_station:
    cite: Vol 2 8.1.10
    says: The fictitious helipoint (FHP) is 2,600 ft past the MAP.
    gives: NM
    value: map_station + 2600 ft

  landing_point_station:
    replaces: true
    cite: Vol 2 8.4.3a(4)
    says: The distance from the PFAF to abeam the point from which ranges are measured.
    gives: NM
    cases:
      - {when: copter_destination == "runway", value: along_final(runway.threshold)}
      - {when: copter_destination == "heliport", value: along_final(heliport.position)}
      - {when: rnav_publishes("LPV"), cite: Vol 2 8.7.2e, value: along_final(reference_datum_point.position)}
      - {value: map_station}

  turn_to_heliport:
    cite: Vol 2 8.4.4a
    says: The change of course at the MAP towards the helipoint.
    when: copter_destination == "heliport"
    report: true
    gives: deg
    value: round_nearest(abs(bearing(missed_approach_point, heliport.position) - final_track.end_bearing), 0.01 deg)

  is_lined_up(category):
    replaces: true
    cite: Vol 2 8.4.3a(1)
    says: The final is within 30 degrees of the runway, or of the way from the MAP to the heliport.
    cases:
      - when: copter_destination == "runway"
        reading: The course must also meet the centreline, no farther out than the PFAF.
        value: rnav_final_offset <= 30 deg and final_meets_centreline(0 ft, landing_point_station)
      - {when: copter_destination == "heliport", value: turn_to_heliport <= 30 deg}
      - {value: "true"}

  chapter_half_width(station):
    replaces: true
    cite: Vol 2 8.4.3a(2)(b)
    says: The LNAV primary area tapers from the latest PFAF to the latest MAP.
    takes: {station: NM}
    value: copter_lnav_half_width(last(final_width_changes) - station, map_station, copter_final_speed)

  chapter_secondary_width(station):
    replaces: true
    cite: Vol 2 8.4.3a(2)(b)
    says: The secondary area does not taper.
    takes: {station: NM}
    value: copter_lnav_secondary_width

  final_width_changes:
    replaces: true
    cite: Vol 2 8.4.3a(2)(b)
    says: The ends of the taper.
    value: '[final_fix_tolerance("LNAV"), map_station + final_fix_tolerance("LNAV")]'

  basic_final_clearance(leg):
    replaces: true
    cite: Vol 2 8.4.3a(2)(c)

  copter_area_end(final_shape):
    cite: Vol 2 8.4.3a(2)
    says: Where the area of the final ends, which is at the latest MAP.
    gives: NM
    let:
      latest_map: map_station + final_fix_tolerance(final_shape)
    cases:
      - when: copter_destination == "runway"
        cite: Vol 2 8.4.8b
        says: On an approach to a runway, it runs at least to abeam the threshold.
        value: max(latest_map, landing_point_station)
      - value: latest_map

  nominal_pfaf_distance:
    replaces: true
    cite: Vol 2 8.2.18
    says: Where the study's descent angle would put the PFAF, from the threshold, the helipoint or the RDP.
    when: >-
      given(glidepath) and given(final_approach_fix.altitude)
      and (copter_destination != "point in space" or rnav_publishes("LPV"))
    report: true
    gives: NM
    let:
      elevation: reference_datum_point.elevation if point_in_space else copter_landing_elevation
    value: >-
      copter_pfaf_distance(final_approach_fix.altitude, elevation,
      0 ft if point_in_space else glidepath.crossing_height, glidepath.angle)

  copter_landing_elevation:
    cite: Vol 2 8.4.3a(4)
    says: The elevation of the threshold or the helipoint.
    gives: ft
    value: runway.threshold_elevation if copter_destination == "runway" else heliport.elevation

checks:
  final_is_lined_up:
    cite: Vol 2 8.4.3a(1)
    says: The course changes by no more than 30 degrees towards the landing.
    must: is_lined_up("A")
    else: The final is more than 30 deg from the way to the {copter_destination}, or misses the centreline.

  rnav_final_is_on_the_centreline:
    replaces: true
    cite: Vol 2 8.4.3a(1)
    says: The optimum course is the centreline. One more than 5 degrees off best crosses it 1,500 ft out.
    when: copter_destination == "runway"
    should: >-
      final_meets_centreline(1500 ft, 1500 ft) if rnav_final_offset > 5 deg
      else rnav_final_offset <= 0.03 deg and final_meets_centreline(0 ft, 0 ft)
    else: The course is {rnav_final_offset} from the runway, and {abs(centreline_offset(0 ft))} from its threshold.

  map_suits_the_runway:
    cite: Vol 2 8.4.8a
    says: The MAP is no later than the threshold. A course that misses the threshold ends on the centreline.
    when: copter_destination == "runway"
    let:
      off_centreline: abeam(missed_approach_point, track_between(runway.threshold, runway.end))
    must: >-
      map_station <= landing_point_station + 25 ft and (final_meets_centreline(0 ft, 0 ft) or off_centreline <= 25 ft)
    else: The MAP is past the threshold, or is not where the course crosses the centreline.

  map_is_not_too_close:
    cite: Vol 2 8.4.3a(1)
    says: The MAP is at least 0.3 NM before the visual segment reference line.
    when: copter_destination == "heliport"
    let:
      room: landing_point_station - visual_reference_distance - map_station
    must: round_nearest(room, 0.01 NM) >= 0.3 NM
    else: The MAP is {room} before the reference line, and must be 0.3 NM before it.

  final_is_long_enough:
    cite: Vol 2 8.4.3a(2)(a)
    says: The final is at least 2 NM long, or 3 NM after a turn of more than 15 degrees (8.2.17c), with room for it.
    let:
      arrivals: '[l for l in first(final_legs).arriving_legs where l.is_flown and not l.is_reversal]'
      least: >-
        max([3 NM if any(abs(t) > 15.005 deg for t in turns_onto_final) else 2 NM]
        + [copter_leg_after_fly_by(l.rnav_radius_for_length, l.rnav_course_change, 0 NM, 0 deg) for l in arrivals])
    must: round_nearest(map_station, 0.01 NM) >= least
    else: The final is {map_station} long, and needs {least}.

  rnav_final_is_short_enough:
    replaces: true
    cite: Vol 2 8.4.3a(2)(a)
    says: It should be at most 10 NM long.
    should: round_nearest(map_station, 0.01 NM) <= 10 NM
    else: The final is {map_station} long, and should not exceed 10 NM.

  lp_final_is_short_enough:
    cite: Vol 2 8.4.9d(1)
    says: An LP final is at most 50,000 ft long.
    when: any(m.line == "LP" for m in minima)
    must: map_station <= copter_longest_lp_final
    else: The final is {shown_in(map_station, ft)} long, and the limit for LP is 50,000 ft.

  rnav_stepdown_is_on_a_tenth:
    replaces: true
    cite: Vol 2 8.4.1a(1)
    says: A stepdown fix is a whole number of tenths of a mile from the MAP or, to a runway, from the threshold.
    each: flown in final_stepdown_legs
    let:
      range: >-
        (landing_point_station if copter_destination == "runway" else map_station) - along_final(flown.end_position)
    must: abs(range - round_nearest(range, 0.1 NM)) <= 0.005 NM
    else: "{flown.fix} is {range} out, which is not a multiple of 0.1 NM."

  rnav_stepdowns_are_a_mile_apart:
    replaces: true
    cite: Vol 2 8.4.1a(2)

  rnav_stepdown_altitude_is_rounded:
    replaces: true
    cite: Vol 2 8.4.1a(3)

  stepdown_is_clear_of_the_ends:
    cite: Vol 2 8.4.3a(5)
    says: A stepdown fix is at least 0.6 NM from the PFAF and from the MAP.
    each: flown in final_stepdown_legs
    let:
      room: min(along_final(flown.end_position), map_station - along_final(flown.end_position))
    must: round_nearest(room, 0.01 NM) >= 0.6 NM
    else: "{flown.fix} is {room} from an end of the final, and must be 0.6 NM from both."

  crossing_height_suits_the_runway:
    cite: Vol 2 8.4.8d
    says: Without a visual glide slope, the threshold is crossed at 35 to 45 ft.
    when: copter_destination == "runway" and given(glidepath) and not given(runway.vgsi)
    must: 35 ft <= glidepath.crossing_height <= 45 ft
    else: The crossing height is {glidepath.crossing_height}, and must be from 35 to 45 ft.
