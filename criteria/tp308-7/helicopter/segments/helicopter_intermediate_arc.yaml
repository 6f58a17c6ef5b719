# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 110 and 114: an intermediate segment on an arc.
study: approach
for: segment
when: is_helicopter_non_precision and phase == "intermediate" and leg.path == "AF" and type != "ASR"
cite: Vol 5 114
extends: [intermediate_arc, helicopter_descent]
instead: true
drops: [greatest_gradient, descent_is_not_too_steep, descent_is_optimum]

rules:
  least_arc_radius: {replaces: true, cite: Vol 5 114, value: 4 NM}

  shortest_length:
    replaces: true
    cite: Vol 5 114a(1)
    says: The length of Table 1-24, for the sharpest turn on to the arc.
    let:
      initials: '[l for l in leg.arriving_legs where l.is_flown and not l.is_reversal]'
      turns: '[abs(leg.track.start_bearing - l.track.end_bearing) for l in initials]'
    value: least_helicopter_intermediate(max([0 deg] + turns))

checks:
  length_is_optimum:
    replaces: true
    cite: Vol 5 114a(1)
    says: More than 5 NM needs an operational reason.
    when: begins_segment and not given(leg.length_reason)
    should: round_nearest(intermediate_length, 0.01 NM) <= usual_helicopter_intermediate
    else: The segment is {intermediate_length} long. More than {usual_helicopter_intermediate} needs a length_reason.
