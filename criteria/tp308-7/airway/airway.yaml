# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1714, 1732 and 1752: a segment of an airway, which is flown both ways.
study: airway
for: segment
when: phase == "airway"
cite: Vol 1 1719
extends: route_segment

rules:
  route_ends:
    cite: Vol 1 1711c
    says: Each end joins another segment or ends the route.
    gives: list of segment_end
    let:
      earlier: leg.previous_leg
      later: leg.next_leg
      back: backwards(leg.track)
      start: >-
        segment_end(arrival = earlier, station = 0 NM, inward = leg.track, neighbour = earlier,
        arriving = earlier.track.end_bearing) if earlier.is_flown
        else segment_end(arrival = earlier, station = 0 NM, inward = leg.track, is_terminus = not earlier.route_continues)
      end: >-
        segment_end(arrival = leg, station = leg.track.length, inward = back, neighbour = later,
        arriving = later.track.start_bearing + 180 deg) if if_applicable(later.is_flown, false)
        else segment_end(arrival = leg, station = leg.track.length, inward = back, is_terminus = not leg.route_continues)
    value: '[start, end]'

  changeover_point:
    cite: Vol 1 1716
    says: Where pilots change from the navaid behind to the one ahead, if that is on this segment.
    let:
      station: leg.changeover_distance - leg.distance_from_navaid
    report: true
    value: position_on(leg.track, station) if 1 ft < station <= leg.track.length + 1 ft else not_applicable()

  rounded_en_route_altitude(height, clearing):
    cite: Vol 1 1732
    says: The nearest hundred feet that is not below the altitude that clears the obstacles.
    takes: {height: ft, clearing: ft}
    value: max(round_nearest(height, 100 ft), round_up(clearing, 100 ft))
    examples:
      - {printed: true, given: {height: 4049 ft, clearing: 3000 ft}, expect: 4000 ft}
      - {printed: true, given: {height: 4050 ft, clearing: 3000 ft}, expect: 4100 ft}
      - {given: {height: 4049 ft, clearing: 4049 ft}, expect: 4100 ft}

  reception_floor:
    cite: Vol 1 1732
    says: The lowest altitude with signals and communications, which only a flight inspection can find.
    cases:
      - when: given(leg.reception_altitude) and given(leg.airspace_floor)
        value: leg.reception_altitude
      - assumes: Where a leg gives no reception altitude or airspace floor, its MEA does not allow for it.
        value: leg.reception_altitude otherwise 0 ft

  minimum_en_route_altitude:
    cite: Vol 1 1732
    says: The lowest MEA that obstacles, reception, controlled airspace and gaps in guidance allow.
    report: true
    minimum: true
    gives: ft
    value: >-
      rounded_en_route_altitude(reception_floor,
      max(unrounded_altitude, leg.airspace_floor otherwise 0 ft, altitude_for_gaps))

  crossing_altitude:
    cite: Vol 1 1732
    says: The lowest altitude at the fix that ends the segment, in either direction.
    reading: The chapter allows for no climb after a fix, so a fix is crossed at the higher MEA of its two segments.
    report: true
    gives: ft
    value: >-
      max(max(s.minimum_en_route_altitude, s.leg.altitude otherwise 0 ft) for s in segments
      where s.leg == leg or if_applicable(s.leg == leg.next_leg, false))

  minimum_turning_altitude:
    cite: Vol 1 1714c
    says: What the wider turns of higher altitudes need, where that is more than the altitude at which they begin.
    when: has_turn
    report: true
    minimum: true
    gives: ft
    let:
      top: leg.highest_altitude otherwise 17999 ft
    value: >-
      max(airspace_for(band).minimum_altitude for band in [10000 ft, 18000 ft]
      where protected.turning_altitude < band <= top and airspace_for(band).minimum_altitude > band)

  outbound_variation_point:
    cite: Vol 1 1752
    says: Where to read the variation for the track from an NDB. It is halfway to the changeover, so normally a quarter.
    when: leg.changes_over and leg.previous_leg.fix.type in ["NDB", "NDB/DME"]
    report: true
    value: position_on(leg.track, leg.changeover_distance / 2)

  inbound_variation_point:
    cite: Vol 1 1752
    says: The same for the track to an NDB.
    when: leg.changes_over and leg.fix.type in ["NDB", "NDB/DME"]
    report: true
    value: position_on(backwards(leg.track), (leg.length_between_navaids - leg.changeover_distance) / 2)

  outbound_lf_track:
    cite: Vol 1 1752a
    says: The magnetic track from the NDB at the start.
    when: given(leg.outbound_variation)
    report: true
    value: magnetic_bearing(leg.track.start_bearing, leg.outbound_variation)

  inbound_lf_track:
    cite: Vol 1 1752a
    says: The magnetic track to the NDB at the end.
    when: given(leg.inbound_variation)
    report: true
    value: magnetic_bearing(leg.track.end_bearing, leg.inbound_variation)

checks:
  moca_is_high_enough:
    cite: Vol 1 1721
    says: The stated MOCA clears every obstacle in the area.
    when: given(leg.obstacle_clearance_altitude)
    must: leg.obstacle_clearance_altitude >= unrounded_altitude
    else: The MOCA is {unrounded_altitude - leg.obstacle_clearance_altitude} too low; {controlling_obstacle} controls.

  mea_has_reception:
    cite: Vol 1 1732
    says: The MEA has navigation signals and communications.
    when: given(leg.altitude) and given(leg.reception_altitude)
    must: leg.altitude >= round_nearest(leg.reception_altitude, 100 ft)
    else: "{leg.altitude} is below the reception altitude of {leg.reception_altitude}."

  mea_is_in_controlled_airspace:
    cite: Vol 1 1732
    says: The MEA is not below the base of controlled airspace.
    when: given(leg.altitude) and given(leg.airspace_floor)
    must: leg.altitude >= leg.airspace_floor
    else: "{leg.altitude} is below controlled airspace, which begins at {leg.airspace_floor}."

  higher_turns_are_clear:
    cite: Vol 1 1714c
    says: Aircraft above the MEA, which turn wider, also clear the obstacles.
    when: given(leg.altitude) and applies(minimum_turning_altitude)
    must: max(leg.altitude, leg.turn_altitude otherwise 0 ft) >= minimum_turning_altitude
    else: The wider turns of higher altitudes need a minimum turning altitude of {minimum_turning_altitude}.
