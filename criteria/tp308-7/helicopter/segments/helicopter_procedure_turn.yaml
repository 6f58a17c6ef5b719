# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 112 and 115: the procedure turn. Table 1-23 takes the place of Volume 1, 234d.
study: approach
for: segment
when: under_volume_5 and leg.path == "PI"
cite: Vol 5 112
extends: procedure_turn
instead: true
drops: [descent_gradient, descent_is_not_too_steep, descent_is_optimum]

rules:
  altitude_after_turn:
    replaces: true
    cite: Vol 5 112
    says: The altitude at the FAF or, without one, the MDA.
    value: final_approach_fix.altitude if final_has_faf else min(straight_in_mda(c) for c in categories)

checks:
  turn_is_not_too_high:
    replaces: true
    cite: Vol 5 112
    says: The turn is completed within the height of Table 1-23.
    when: given(leg.altitude)
    let:
      height: leg.altitude - altitude_after_turn
      limit: helicopter_turn_height_limit(leg.distance, final_has_faf)
    must: height <= limit
    else: The turn is completed {height} above {altitude_after_turn}, and the limit is {limit}.

  turn_has_the_normal_length:
    cite: Vol 5 115
    says: A turn of more than 5 NM needs an operational reason.
    when: not given(leg.length_reason)
    should: leg.distance <= 5 NM
    else: The turn is {leg.distance} long. More than 5 NM needs a length_reason.
