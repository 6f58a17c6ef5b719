# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, 2.1, 2.5, 2.6, 2.9.1 and 2.12: the limits on the glidepath of an ILS or a PAR.
study: approach
for: procedure
when: type in ["ILS", "PAR"] and not is_helicopter_par

rules:
  wheel_height:
    cite: Vol 3 2.6.1a
    says: How far the wheels are below the glidepath, by height group (Table 2-3).
    gives: ft
    cases:
      - when: runway.wheel_height_group in [1, 2, 3, 4]
        value: item([10 ft, 15 ft, 20 ft, 25 ft], runway.wheel_height_group)
      - value: missing("the wheel height group must be 1, 2, 3 or 4")

  recommended_crossing_height:
    cite: Vol 3 2.6.1a
    says: The crossing height that takes the wheels over the threshold at 30 ft.
    gives: ft
    value: wheel_height + 30 ft
    examples:
      - {printed: true, given: {type: ILS, wheel_height: 10 ft}, expect: 40 ft}
      - {printed: true, given: {type: ILS, wheel_height: 25 ft}, expect: 55 ft}

  least_crossing_height(wheels):
    cite: Vol 3 2.6.1b
    says: The crossing height that leaves the wheels 20 ft.
    takes: {wheels: ft}
    value: wheels + 20 ft

  has_category_ii_minima:
    cite: Vol 3 2.6.2
    says: Whether the study asks for category II or III minima.
    value: any(m.line in ["ILS-CAT-II", "ILS-CAT-III"] for m in minima)

  vgsi_note:
    cite: Vol 3 2.6.3
    says: The chart's note where the visual glide slope is more than 0.2 deg or 3 ft from the glidepath.
    when: >-
      given(runway.vgsi) and (round_nearest(abs(runway.vgsi.angle - glidepath.angle), 0.01 deg) > 0.2 deg
      or abs(runway.vgsi.crossing_height - glidepath.crossing_height) > 3 ft)
    report: true
    value: '"VGSI not coincident with the procedure GPA"'

  greatest_mast_height(offset):
    cite: Vol 3 2.12
    says: The greatest height of the mast at a distance from the centreline (Formula 2-0).
    takes: {offset: ft}
    gives: ft
    value: offset / 5 - 25 ft if offset >= 250 ft else not_authorized("the mast is within 250 ft of the centreline")
    examples:
      - {printed: true, given: {type: ILS, offset: 400 ft}, expect: 55 ft}
      - {given: {type: ILS, offset: 249 ft}, expect: not authorized}

  mast_offset:
    cite: Vol 3 2.12
    says: That distance.
    gives: ft
    value: abeam(glide_slope_mast.position, track_between(runway.threshold, runway.end))

checks:
  angle_is_in_hundredths:
    cite: Vol 3 2.1
    says: The angle is documented to a hundredth of a degree.
    must: round_up(glidepath.angle, 0.01 deg) == round_down(glidepath.angle, 0.01 deg)
    else: The glidepath angle is not a whole number of hundredths of a degree.

  angle_suits_every_category:
    cite: Vol 3 2.5
    says: The angle is within Table 2-2A for each category that may fly the approach.
    each: flown_by in categories
    must: flown_by in categories_allowed_at(glidepath.angle)
    else: A glidepath of {glidepath.angle} is too steep for category {flown_by}.

  shallow_glidepath_is_approved:
    cite: Vol 3 2.5
    says: An angle under 3 deg has approval.
    when: glidepath.angle < 3 deg
    approval: glidepath_approval
    else: A glidepath of {glidepath.angle} is under 3 deg, and needs approval.

  glidepaths_to_the_runway_agree:
    cite: Vol 3 2.5
    says: Every approach to the runway has the same angle and crossing height.
    each: other in runway.other_glidepaths
    must: other.angle == glidepath.angle and other.crossing_height == glidepath.crossing_height
    else: Another approach to the runway has {other.angle} and {other.crossing_height}.

  vgsi_matches_the_glidepath:
    cite: Vol 3 2.5.2
    says: A visual glide slope matches the glidepath.
    when: given(runway.vgsi)
    should: not applies(vgsi_note)
    else: The VGSI has {runway.vgsi.angle} and {runway.vgsi.crossing_height}, so the chart needs a note.

  crossing_height_is_not_too_high:
    cite: Vol 3 2.6.1b
    says: The crossing height is at most 60 ft, which also keeps the wheels of every group within 50 ft.
    must: glidepath.crossing_height <= greatest_crossing_height
    else: A crossing height of {glidepath.crossing_height} is above {greatest_crossing_height}.

  wheels_clear_the_threshold:
    cite: Vol 3 2.6.1b
    says: >-
      The wheels cross at 20 ft or more. Over a displaced threshold 10 ft will do, if they have 20 ft where the pavement
      starts (2.6.1c). A crossing height that suits group 4 suits all.
    let:
      height: glidepath.crossing_height
      over_pavement: height + runway.displaced_threshold * tan(glidepath.angle)
    must: >-
      height >= least_crossing_height(25 ft) or height >= least_crossing_height(wheel_height)
      or (height >= wheel_height + 10 ft and over_pavement >= least_crossing_height(wheel_height))
    else: A crossing height of {glidepath.crossing_height} leaves the wheels {glidepath.crossing_height - wheel_height}.

  displaced_crossing_is_temporary:
    cite: Vol 3 2.6.1c
    says: That allowance for a displaced threshold is meant for temporary obstacles.
    when: runway.displaced_threshold > 0 ft and given(runway.wheel_height_group)
    should: glidepath.crossing_height >= least_crossing_height(wheel_height)
    else: The wheels cross the displaced threshold below 20 ft, which is meant only for a temporary obstacle.

  crossing_height_is_standard:
    cite: Vol 3 2.6.1a
    says: The crossing height is within 5 ft of the one that Table 2-3 recommends.
    when: given(runway.wheel_height_group)
    should: abs(glidepath.crossing_height - recommended_crossing_height) <= 5 ft
    else: The recommended crossing height is {recommended_crossing_height}.

  crossing_height_suits_category_ii:
    cite: Vol 3 2.6.2
    says: Categories II and III cross at 50 to 60 ft.
    when: has_category_ii_minima
    must: 50 ft <= glidepath.crossing_height <= 60 ft
    else: A crossing height of {glidepath.crossing_height} is outside 50 to 60 ft.

  crossing_height_is_best_for_category_ii:
    cite: Vol 3 2.6.2
    says: Their optimum is 55 ft.
    when: has_category_ii_minima
    should: glidepath.crossing_height == 55 ft
    else: The crossing height is {glidepath.crossing_height}; the optimum for categories II and III is 55 ft.

  vectors_reach_the_glidepath:
    cite: Vol 1 10.1.3b(1)
    says: With no segment before the final, a PAR's glidepath is joined no lower than the highest vectoring altitude.
    when: type == "PAR" and count(intermediate_legs) == 0
    must: intercept_altitude >= vectoring_altitude
    else: The glidepath is joined at {intercept_altitude}, below the MVA of {vectoring_altitude}.
    examples:
      - {given: {type: PAR, intermediate_legs: [], intercept_altitude: 1900 ft, vectoring_altitude: 2000 ft}, expect: fail}
      - {given: {type: PAR, intermediate_legs: [], intercept_altitude: 2000 ft, vectoring_altitude: 2000 ft}, expect: pass}
      - {given: {type: PAR, intermediate_legs: [], intercept_altitude: 2000 ft}, expect: incomplete}

  separate_dme_suits_the_fix:
    cite: Vol 3 2.9.1
    says: Another facility's DME marks the final fix only within 16.66 NM, and 6 deg of the course.
    when: type == "ILS" and final_approach_fix.has_separate_dme
    let:
      antenna: final_approach_fix.dme_antenna
    must: distance(final_track.start, antenna) <= 16.66 NM and final_approach_fix.divergence_from(antenna) <= 6 deg
    else: >-
      The DME is {distance(final_track.start, antenna)} from the fix and {final_approach_fix.divergence_from(antenna)}
      off the course; the limits are 16.66 NM and 6 deg.

  glidepath_check_is_accurate:
    cite: Vol 3 2.9.1
    says: A cross bearing is not accurate enough for the glidepath check altitude.
    when: type == "ILS"
    should: final_approach_fix.fix_method != "intersection"
    else: A cross bearing marks the final approach fix, so it cannot carry a glidepath check altitude.

  mast_is_low_enough:
    cite: Vol 3 2.12
    says: The glide slope mast is within the height that its distance from the runway allows.
    when: given(glide_slope_mast)
    must: glide_slope_mast.height <= greatest_mast_height(mast_offset)
    else: A mast of {glide_slope_mast.height} must stand {max(5 * (glide_slope_mast.height + 25 ft), 250 ft)} out.

  mast_is_standard:
    cite: Vol 3 2.12
    says: The standard mast is at least 400 ft out, and at most 55 ft high.
    when: given(glide_slope_mast)
    should: mast_offset >= 400 ft and glide_slope_mast.height <= 55 ft
    else: The mast is {mast_offset} from the centreline and {glide_slope_mast.height} high.
