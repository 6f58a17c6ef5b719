# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 139 and 140: an NDB on the heliport, with no FAF. The rest repeats 130 to 132.
study: approach
for: procedure
when: under_volume_5 and final_kind == "NDB without FAF"
cite: Vol 5 140
extends: ndb_no_faf_final
instead: true
drops: [is_lined_up, lowest_mda, facility_to_centreline, greatest_loss_after_turn, turn_is_not_too_high]

rules:
  far_width: {replaces: true, cite: Vol 5 140b, value: 4.25 NM}
  far_secondary: {replaces: true, cite: Vol 5 140b, value: 0.67 NM}
  trapezoid_length: {replaces: true, cite: Vol 5 140b, value: 5 NM}
  farthest_stepdown: {replaces: true, cite: Vol 5 140e, value: 2.5 NM}

  start_without_faf:
    replaces: true
    cite: Vol 5 140b
    says: The area is 5 NM long, and is extended to the limit of a longer procedure turn.
    value: facility_station - max([trapezoid_length] + [l.distance for l in reversal_legs])

  steepest_to_stepdown:
    replaces: true
    cite: Vol 5 140e
    reading: 110 sets aside the gradients of other chapters, but 140e keeps all of 613e except its 4 NM. The limit is kept.
    value: 150 ft/NM

checks:
  facility_suits_no_faf:
    replaces: true
    cite: Vol 5 139
    says: The facility is on the heliport, and there is a procedure turn over it.
    must: facility_is_on_airport and count(reversal_legs) > 0
    else: Without a FAF, {facility} must be within {landing_range} of the landing area, and have a procedure turn.
