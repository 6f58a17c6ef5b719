# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, 2.9.1 and 2.12: the DME and the glide slope mast of an ILS.
study: approach
for: procedure
when: type == "ILS"
counterparts:
  - precision_glidepath.separate_dme_suits_the_fix
  - precision_glidepath.mast_is_low_enough
  - precision_glidepath.mast_is_standard

rules:
  marker_dme:
    cite: Vol 3 2.9.1
    says: The antenna of the DME that takes the place of the outer marker.
    let:
      is_own: facility.type == "LOC/DME" and final_approach_fix.fix.type != "marker" otherwise false
      station: final_approach_fix.dme_navaid otherwise (facility if is_own else not_applicable())
    value: station.dme_position otherwise station.position

  dme_divergence:
    cite: Vol 3 2.9.1
    says: The acute angle at the fix between the course and the line to that antenna.
    gives: deg
    let:
      angle: abs(bearing(final_track.start, marker_dme) - final_track.start_bearing)
    value: min(angle, 180 deg - angle)

  greatest_mast_height(offset):
    cite: Vol 3 2.12
    says: The greatest height of the mast at a distance from the centreline.
    reading: The formula is lost. TP 308 prints this one in the same paragraph, and it gives 55 ft at 400 ft.
    takes: {offset: ft}
    gives: ft
    value: offset / 5 - 25 ft if offset >= 250 ft else not_authorized("the mast is within 250 ft of the centreline")
    examples:
      - {given: {offset: 400 ft}, expect: 55 ft, printed: true}
      - {given: {offset: 250 ft}, expect: 25 ft}
      - {given: {offset: 249 ft}, expect: not authorized}

  mast_offset:
    cite: Vol 3 2.12
    says: That distance.
    gives: ft
    value: abeam(glide_slope_mast.position, track_between(runway.threshold, runway.end))

checks:
  dme_can_replace_the_marker:
    cite: Vol 3 2.9.1
    says: The fix is within 16.66 NM of the DME, which is within 6 deg of the course, or 23 deg for the military.
    when: applies(marker_dme)
    let:
      widest: 6 deg if operator == "civil" else 23 deg
    must: distance(final_track.start, marker_dme) <= 16.66 NM and dme_divergence <= widest
    else: >-
      The DME is {distance(final_track.start, marker_dme)} from the fix and {dme_divergence} off the course; the limits
      are 16.66 NM and {widest}.

  mast_is_low_enough:
    cite: Vol 3 2.12
    says: The mast is within the height that its distance from the runway allows.
    when: given(glide_slope_mast)
    must: glide_slope_mast.height <= greatest_mast_height(mast_offset)
    else: A mast of {glide_slope_mast.height} must stand {max(5 * (glide_slope_mast.height + 25 ft), 250 ft)} out.

  mast_is_standard:
    cite: Vol 3 2.12
    says: The standard mast is at least 400 ft out, and at most 55 ft high.
    when: given(glide_slope_mast)
    should: mast_offset >= 400 ft and glide_slope_mast.height <= 55 ft
    else: The mast is {mast_offset} from the centreline and {glide_slope_mast.height} high.
