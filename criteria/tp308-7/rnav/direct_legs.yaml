# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.1.12: a direct leg before the final. Section 7.1 draws no area for it, so it stays not assessed.
study: approach
module: rnav_direct_legs
for: segment
when: type == "RNAV" and phase != "final" and leg.path == "DF"

checks:
  direct_leg_is_long_enough:
    cite: Vol 2 7.1.12
    says: A DF leg has room for the turn at the fly-over fix before it.
    each: earlier in [l for l in leg.arriving_legs where l.is_flown and l.rnav_flies_over]
    let:
      least: least_direct_leg(earlier.rnav_radius_for_length, earlier.rnav_course_change)
    must: round_nearest(leg.track.length, 0.01 NM) >= least
    else: The leg is {leg.track.length} long, and needs {least}.
