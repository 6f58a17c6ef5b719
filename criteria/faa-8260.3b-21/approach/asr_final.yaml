# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 10.1, 10.1.4 and 10.1.5b: the final of a surveillance radar approach.
study: approach
for: procedure
when: type == "ASR" and count(final_legs) > 0
cite: 10.1.4b
extends: surveillance_final
counterparts:
  - final.final_half_width
  - final.final_secondary_width
  - final.final_clearance
  - final.final_obstacle_altitude
  - final.allows_straight_in_for

rules:
  widest_range:
    cite: 10.1.4c(2)
    says: Beyond this range from the antenna the area widens no further.
    reading: Figure 10-2 is lost. The edges bend where the course crosses this range, which makes the area wider.
    value: 20 NM

  half_width_at_range(range):
    cite: 10.1.4c(1)
    says: The half-width at a distance from the antenna.
    calculator: 10-1
    takes: {range: NM}
    gives: NM
    value: 0.1 * min(range, widest_range) + 1 NM
    examples:
      - {given: {range: 6 NM}, expect: 1.60 NM}
      - {given: {range: 25 NM}, expect: 3.00 NM, printed: true}

  narrow_end_station:
    cite: 10.1.4c(1)
    says: The second width is taken at the threshold or the final end point.
    value: end_point_station

  final_width_changes: {replaces: true, cite: 10.1.4c(1)}
  final_half_width: {replaces: true, cite: 10.1.4c(1)}

checks:
  antenna_is_close_enough:
    cite: 10.1
    says: The antenna is within 20 NM of the threshold or, for circling only, of the airport reference point.
    let:
      range: distance(facility.position, runway.threshold if is_on_centreline else airport.position)
    must: range <= 20 NM
    else: The antenna is {range} away, and the limit is 20 NM.

  final_has_one_sensor:
    cite: 10.1
    says: The final is adapted for a single sensor.
    must: all((l.leg_adaptation otherwise adaptation) == "single-sensor" for l in final_legs)
    else: An ASR final needs a single-sensor adaptation.

  final_length_is_within_limits:
    cite: 10.1.4d
    says: The final is from 3 to 10 NM long.
    reading: The least length is held to the missed approach point, and the greatest to the final end point.
    must: round_nearest(final_track.length, 0.01 NM) >= 3 NM and round_nearest(end_point_station, 0.01 NM) <= 10 NM
    else: The FAF is {final_track.length} from the MAP and {end_point_station} from the runway; 3 to 10 NM is allowed.

  map_is_not_too_late:
    cite: 10.1.5b
    says: The missed approach point is no later than the final end point.
    must: final_track.length <= end_point_station + 0.01 NM
    else: The missed approach point is {final_track.length - end_point_station} past the final end point.
