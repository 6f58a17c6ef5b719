# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 6.3.11 to 6.3.13: each leg of the final under the surface of the vertical error budget.
study: approach
module: rnp_final_segment
for: segment
when: type == "RNP" and phase == "final"
cite: Vol 2 6.3.12
extends: rnav_sloping_final

rules:
  own_rnp:
    cite: Vol 2 6.1.1b
    says: The RNP of the final, for this line of minima.
    report: true
    gives: NM
    value: line_rnp otherwise final_rnp

  is_assessed:
    cite: Vol 2 6.3.11
    says: Criteria for this segment exist.
    value: "true"

  first_station:
    cite: Vol 2 6.3.11a
    says: The area starts 1 RNP before the leg.
    reading: As at any fix (2.1.8), the legs of the final overlap by 1 RNP. The lower surface of an RF leg reaches so far.
    gives: NM
    value: station_of_final_leg(leg) - own_rnp

  last_station:
    cite: Vol 2 6.3.11a
    says: It ends 1 RNP after the leg, or at the threshold.
    gives: NM
    let:
      past_fix: station_of_final_leg(leg) + leg.track.length + own_rnp
    value: final_end_station if leg == last(final_legs) else min(past_fix, final_end_station)

  centreline:
    cite: Vol 2 6.3.13
    says: The track between those stations.
    gives: track
    cases:
      - when: last_station > first_station + own_rnp
        value: stretch(final_track, first_station, last_station)
      - value: not_assessed("{leg.description} lies past the threshold")

  evaluation_area:
    cite: Vol 2 6.3.11a
    says: The area of the leg. The first has its share of a turn at the PFAF.
    report: true
    draw: area
    gives: area
    let:
      entries: >-
        [leg.rnp_entry_from(l, own_rnp, own_rnp) for l in leg.arriving_legs where l.is_flown and l not in final_legs]
    value: union([rnp_corridor(centreline, own_rnp)] + entries)

  range_under_slope(position):
    replaces: true
    cite: Vol 2 6.3.13
    says: The distance along the track to the threshold, from the point abeam a position.
    gives: ft
    value: final_end_station - first_station - along(position, centreline)

  arc_radius:
    cite: Vol 2 6.2.10
    says: The radius of an RF leg.
    when: leg.path == "RF"
    gives: NM
    value: distance(leg.arc_centre, leg.end_position)

  arc_bank:
    cite: Vol 2 6.1.5
    says: The bank that the fastest category needs on an RF leg, at the altitude of its start.
    when: leg.path == "RF"
    report: true
    let:
      top: altitude_on_rnp_glidepath(station_of_final_leg(leg))
    value: rf_bank_angle(rnav_indicated_airspeed("final", fastest_vnav_category, top), top, airport.elevation, arc_radius)

  budget_bank:
    cite: Vol 2 6.3.13
    says: The bank that lowers a wing tip.
    gives: deg
    cases:
      - when: leg.path == "RF"
        reading: Calculator 3-8 asks for the leg's bank, and 6.5.4 assumes 18 degrees. The greater is taken.
        value: max(arc_bank, veb_assumed_bank)
      - value: 0 deg

  surface_slope:
    cite: Vol 2 6.3.11a
    says: The run of the surface for each foot of rise, which is the same on every leg.
    report: true
    value: final_surface_at(budget_bank, own_rnp).slope

  slope_start_range:
    cite: Vol 2 6.3.11a
    says: How far before the threshold this leg's surface has its origin (D VEB).
    report: true
    gives: ft
    value: final_surface_at(budget_bank, own_rnp).origin

  sloping_area:
    cite: Vol 2 6.3.11a
    says: All of the area is under the surface.
    reading: >-
      The area runs to the threshold, but the text gives no surface between there and the origin. It is carried on level
      at the threshold's elevation, so that an obstacle there needs the DA that it would need at the origin.
    gives: area
    value: evaluation_area

  lies_under_slope(position):
    replaces: true
    cite: Vol 2 6.3.11a
    says: So no obstacle is too near the threshold to count.
    value: "true"

  surface_on_course(range):
    cite: Vol 2 6.3.11b
    says: The elevation of the surface at a range.
    takes: {range: ft}
    value: veb_elevation(max(range, slope_start_range), runway.threshold_elevation, slope_start_range, surface_slope)

  side_allowance(position):
    cite: Vol 2 6.3.13
    says: The surface is level across the track.
    value: 0 ft

  surface_elevation(position):
    cite: Vol 2 6.3.13
    says: The surface over a position.
    draw: surface
    gives: ft
    value: surface_on_course(range_under_slope(position))

  glidepath_altitude(position):
    cite: Vol 2 6.3.7
    says: The glidepath abeam a position.
    draw: altitude
    gives: ft
    value: altitude_on_rnp_glidepath(final_end_station - range_under_slope(position))

  da_for_elevation(elevation):
    cite: Vol 2 6.3.12b
    says: The DA for an obstacle that penetrates. Only its elevation matters, so it is taken to stand at the origin.
    takes: {elevation: ft}
    value: >-
      rnp_da_over_penetration(slope_start_range, elevation - runway.threshold_elevation, surface_slope,
      runway.threshold_elevation, glidepath.crossing_height, glidepath.angle)

  minimum_altitude:
    cite: Vol 2 6.3.12a
    says: The lowest DA that this leg allows.
    report: true
    minimum: true
    gives: ft
    value: round_up(max(altitude_for_slope, least_rnp_da(own_rnp)), 1 ft)

  precipitous_base:
    cite: Vol 2 6.3.1
    says: Annex F's base adjustment for the terrain in and round the leg.
    gives: ft
    value: base_adjustment(combined_interest(evaluation_area))

checks:
  terrain_is_not_precipitous:
    cite: Vol 2 6.3.1
    says: The final does not lie over precipitous terrain.
    reading: The terrain is precipitous if Annex F, or the study, adds anything to the leg.
    must: leg.precipitous_addition == 0 ft and precipitous_base <= 0 ft
    else: The terrain under the final is precipitous, which rules out an RNP AR approach.

  leg_is_long_enough:
    cite: Vol 2 6.2.4
    says: The leg is at least twice the RNP long, and has room for a turn at the PFAF.
    let:
      least: >-
        max([2 * own_rnp] + [rnp_turn_anticipation(l.rnav_radius_for_length, l.rnav_course_change)
        for l in leg.arriving_legs where l.rnav_turns])
    must: round_nearest(leg.track.length, 0.01 NM) >= least
    else: The leg is {leg.track.length} long, and needs {least}.

  arc_is_wide_enough:
    cite: Vol 2 6.2.10
    says: The radius of an RF leg is at least the half-width of its area.
    when: leg.path == "RF"
    must: round_nearest(arc_radius, 0.01 NM) >= rnp_half_width(own_rnp)
    else: The radius is {arc_radius}, and the area needs {rnp_half_width(own_rnp)}.

  arc_bank_is_allowed:
    cite: Vol 2 6.2.10
    says: An RF leg needs no more than the greatest bank. The rule on the FROP keeps it above 500 ft.
    when: leg.path == "RF"
    must: arc_bank <= rnp_greatest_arc_bank(own_rnp, fastest_vnav_category)
    else: The leg needs a bank of {arc_bank}, and the limit is {rnp_greatest_arc_bank(own_rnp, fastest_vnav_category)}.
