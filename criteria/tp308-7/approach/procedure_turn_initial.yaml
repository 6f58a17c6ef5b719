# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 244e: the straight initial segment inside a procedure turn whose fix is the intermediate fix.
study: approach
for: turn_segment
when: part == "initial"
cite: Vol 1 244e
extends: [corridor_areas, initial_clearance]

rules:
  stated_altitude:
    cite: Vol 1 244e
    says: The altitude over the fix.
    when: given(leg.altitude)
    report: true
    value: leg.altitude

  centreline:
    cite: Vol 1 244e(2)
    says: The inbound course from the limit of the turn, with the outside of any turn at the fix.
    value: joined(backwards(reversal.outbound_course), stretch(reversal.next_flown_leg.track, 0 ft, 10 ft))

  stations: {cite: Vol 1 232b, says: The width is the same from end to end., value: '[0 NM, centreline.length]'}
  primary_half_widths: {cite: Vol 1 232b, says: The primary area on each side., value: '[4 NM, 4 NM]'}
  secondary_widths: {cite: Vol 1 232b, says: The secondary area outside it., value: '[2 NM, 2 NM]'}

checks:
  descent_is_not_too_steep:
    cite: Vol 1 244e(3)
    says: The descent from the limit of the turn to the fix is at most 318 ft a mile.
    when: given(stated_altitude) and given(reversal.altitude)
    let:
      gradient: shown_in((reversal.altitude - stated_altitude) / reversal.distance, ft/NM)
    must: round_nearest(gradient, 1 ft/NM) <= 318 ft/NM
    else: The descent is {gradient}, and the limit is 318 ft/NM.
