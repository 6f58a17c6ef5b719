# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.36, 7.1.37 and 7.1.39: the angle and crossing height of an RNAV glidepath, and the PFAF that they place.
study: approach
module: rnav_glidepath_limits
for: procedure
when: final_kind == "RNAV" and has_vertical_rnav_line and not is_copter_rnav

rules:
  rnav_wheel_height:
    cite: Vol 2 7.1.37
    says: Table 7-1-5. How far the wheels are below the glidepath, by height group.
    gives: ft
    cases:
      - when: runway.wheel_height_group in [1, 2, 3, 4]
        value: item([10 ft, 15 ft, 20 ft, 25 ft], runway.wheel_height_group)
      - value: missing("the wheel height group must be 1, 2, 3 or 4")

  rnav_vgsi_note:
    cite: Vol 2 7.1.37
    says: The chart's note where the visual glide slope is more than 0.2 degrees or 3 ft from the glidepath.
    when: >-
      given(runway.vgsi) and (round_nearest(abs(runway.vgsi.angle - glidepath.angle), 0.01 deg) > 0.2 deg
      or abs(runway.vgsi.crossing_height - glidepath.crossing_height) > 3 ft)
    report: true
    value: '"VGSI not coincident with the procedure GPA"'

  pfaf_distance:
    cite: Vol 2 7.1.39
    says: Where the glidepath meets the intermediate altitude. With LNAV/VNAV minima, it is the barometric one.
    report: true
    gives: ft
    let:
      altitude: final_approach_fix.altitude
      threshold: runway.threshold_elevation
    cases:
      - when: rnav_publishes("LNAV/VNAV")
        value: barometric_glidepath_distance(altitude, threshold, glidepath.crossing_height, glidepath.angle)
      - value: straight_glidepath_distance(altitude, threshold, glidepath.crossing_height, glidepath.angle)

  pfaf_position:
    cite: Vol 2 7.1.39
    says: That point on the final approach course.
    report: true
    value: position_on(final_course_line, final_end_station - pfaf_distance)

checks:
  rnav_angle_is_documented:
    cite: Vol 2 2.1.1
    says: The angle is a whole number of hundredths of a degree.
    must: abs(documented_glidepath_angle(glidepath.angle) - glidepath.angle) < 0.00001 deg
    else: The glidepath angle must be documented as {documented_glidepath_angle(glidepath.angle)}.

  rnav_angle_is_standard:
    cite: Vol 2 7.1.36
    says: The angle is 3 degrees, or no steeper than obstacles make it.
    reading: The least angle that clears the obstacles is not worked out, so any other angle needs its reason on record.
    when: glidepath.angle != 3 deg
    approval: glidepath_approval
    else: >-
      A glidepath of {glidepath.angle} needs approval, unless it is the least angle above 3 deg that clears
      obstacles.

  rnav_crossing_height_is_allowed:
    cite: Vol 2 7.1.37
    says: Notes 1 and 2. The wheels cross the threshold at 20 to 50 ft.
    must: 20 ft <= glidepath.crossing_height - rnav_wheel_height <= 50 ft
    else: The crossing height must be from {rnav_wheel_height + 20 ft} to {rnav_wheel_height + 50 ft}.

  lpv_crossing_height_is_allowed:
    cite: Vol 2 7.1.37
    says: Note 3. An LPV glidepath crosses at no more than 60 ft.
    when: rnav_publishes("LPV")
    must: glidepath.crossing_height <= 60 ft
    else: A crossing height of {glidepath.crossing_height} is above the 60 ft allowed for LPV.

  rnav_crossing_height_is_standard:
    cite: Vol 2 7.1.37
    says: The crossing height is within 5 ft of Table 7-1-5, which puts the wheels at 30 ft.
    when: given(runway.wheel_height_group)
    should: abs(glidepath.crossing_height - rnav_wheel_height - 30 ft) <= 5 ft
    else: The recommended crossing height is {rnav_wheel_height + 30 ft}.

  pfaf_is_on_the_glidepath:
    cite: Vol 2 7.1.39
    says: The PFAF is at that distance or, by the note, the LNAV/VNAV angle is the one from the fix where it is.
    reading: Distances are compared to the hundredth of a mile in which they are documented.
    let:
      angle_from_fix: >-
        barometric_glidepath_angle(final_approach_fix.altitude, runway.threshold_elevation, glidepath.crossing_height,
        final_end_station)
    must: >-
      abs(final_end_station - pfaf_distance) <= 0.01 NM
      or (rnav_publishes("LNAV/VNAV") and abs(angle_from_fix - glidepath.angle) < 0.005 deg)
    else: >-
      The PFAF is {shown_in(final_end_station, ft)} from the threshold, and the glidepath meets
      {final_approach_fix.altitude} at {pfaf_distance}.
