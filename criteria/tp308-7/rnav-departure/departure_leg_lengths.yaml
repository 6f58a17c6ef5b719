# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 4.1.6: how long a leg must be to hold its turns.
study: departure
for: departure_leg

rules:
  radius_for_length:
    cite: Vol 2 7.1.6a(ii)
    says: The area of a fly-over turn has the standard bank, but the length of the next leg may count on a steeper one.
    gives: NM
    let:
      altitude: previous.end_altitude
      limit: rnav_greatest_bank(max(altitude - airport.elevation, 500 ft), leg.rnp otherwise 1 NM)
      bank: min(previous.leg.design_bank, limit)
    cases:
      - when: entry in ["fly-over", "fly-over to direct"] and given(previous.leg.design_bank)
        value: rnav_fix_turn_radius(indicated_airspeed, altitude, airport.elevation, bank, max(turn_angle, 0.03 deg))
      - value: radius

  least_length(next_radius, next_angle):
    cite: Vol 2 4.1.6
    says: The shortest that the leg may be. A turn of 10 degrees or less counts as straight.
    takes: {next_radius: NM, next_angle: deg}
    gives: NM
    let:
      angle: turn_angle if turn_angle > 10 deg else 0 deg
    cases:
      - when: is_direct
        reading: Calculator 1-10 is applied to the change of course at the fix, and to no more than 150 degrees.
        value: least_direct_leg(radius_for_length, min(angle, 150 deg))
      - when: entry == "fly-over"
        value: least_leg_after_fly_over(radius_for_length, angle, next_radius, next_angle)
      - value: least_leg_after_fly_by(radius_for_length, angle, next_radius, next_angle)
