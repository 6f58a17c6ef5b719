# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 10.1.4g and h: the gradients behind the recommended altitudes.
study: approach
for: procedure
when: type == "ASR" and count(final_legs) > 0 and final_has_faf
cite: 10.1.4g
extends: surveillance_profile

rules:
  gradient_of(angle):
    cite: 10.1.4g
    says: The height lost in a mile at a descent angle.
    takes: {angle: deg}
    gives: ft/NM
    value: tan(angle)
    examples:
      - {given: {angle: 3.00 deg}, expect: 318.436 ft/NM, printed: true}
      - {given: {angle: 3.39 deg}, expect: 359.924 ft/NM, printed: true}

  gradient_from(leg):
    cite: 10.1.4g
    says: The gradient of the descent angle from a fix.
    value: gradient_of(straight_in_angle_from(leg) if allows_straight_in_for("A") else circling_angle_from(leg))

  gradient_between(leg, next):
    cite: 10.1.4h
    says: The gradient of the angle from one fix down to a stepdown fix.
    takes: {next: leg}
    value: gradient_of(descent_angle(leg.altitude, next.altitude, range_of(leg) - range_of(next)))
