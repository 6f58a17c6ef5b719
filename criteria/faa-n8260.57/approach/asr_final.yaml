# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 10.4, 10.4.5 and 10.4.6: the final of a surveillance radar approach.
study: approach
for: procedure
when: type == "ASR" and count(final_legs) > 0
cite: 10.4.5a
extends: surveillance_final
counterparts:
  - final.final_half_width
  - final.final_secondary_width
  - final.final_clearance
  - final.final_obstacle_altitude
  - final.allows_straight_in_for

rules:
  widest_range:
    cite: 10.4.5b
    says: Beyond this range from the antenna the area widens no further.
    value: 20 NM

  half_width_at_range(range):
    cite: 10.4.5b
    says: The half-width at a distance from the antenna.
    reading: The formula is garbled. Its pieces, and the 3 NM that it reaches at 20 NM, give that of Change 21.
    takes: {range: NM}
    gives: NM
    value: 0.1 * min(range, widest_range) + 1 NM
    examples:
      - {given: {range: 6 NM}, expect: 1.60 NM}
      - {given: {range: 25 NM}, expect: 3.00 NM, printed: true}

  narrow_end_station:
    cite: 10.4.5
    says: The final ends at the runway or the missed approach point, whichever comes last.
    value: last_final_station

  final_width_changes: {replaces: true, cite: 10.4.5b}
  final_half_width: {replaces: true, cite: 10.4.5b}

checks:
  antenna_is_close_enough:
    cite: 10.4
    says: The threshold is within 20 NM of the antenna.
    reading: For circling only, every threshold is held to this.
    let:
      range: max(distance(facility.position, r.threshold) for r in ([runway] if given(runway) else runways))
    must: if_applicable(range, missing("the study lists no runways")) <= 20 NM
    else: The antenna is {range} from the threshold, and the limit is 20 NM.

  final_length_is_within_limits:
    cite: 10.4.5b
    says: The final is from 3 to 10 NM long.
    must: 3 NM <= round_nearest(narrow_end_station, 0.01 NM) <= 10 NM
    else: The final is {narrow_end_station} long. It must be from 3 to 10 NM.

  map_is_not_too_late:
    cite: 10.4.6
    says: The missed approach point is no later than the threshold or, for circling only, the landing area.
    must: final_track.length <= final_end_station + 0.01 NM
    else: The missed approach point is {final_track.length - final_end_station} past the runway.
