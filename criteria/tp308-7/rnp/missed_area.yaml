# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 6.4.1 to 6.4.4: the area of the missed approach, leg by leg. The last leg of the final stands for the part
# from the DA point to the missed approach point. A station is a distance along the track from the PFAF.
study: approach
module: rnp_missed_area
template: true

rules:
  own_rnp:
    cite: Vol 2 6.1.1b
    says: The RNP of the final, for this line of minima.
    gives: NM
    value: line_rnp otherwise final_rnp

  opening_rnp:
    cite: Vol 2 6.4.3a
    says: The RNP with which the missed approach starts.
    gives: NM
    value: max(first_missed_rnp, own_rnp)

  final_surface:
    cite: Vol 2 6.4.5b
    says: The final surface that section 1a follows.
    reading: Where the DA point lies in or before the area of an RF leg, it is that leg's lower surface.
    gives: budget_surface
    let:
      range: rnp_glidepath_range(start_altitude, runway.threshold_elevation, glidepath.crossing_height, glidepath.angle)
      banks: '[s.budget_bank for s in rnp_final_segments(own_rnp) where s.last_station >= final_end_station - range]'
    value: final_surface_at(max([0 deg] + banks), own_rnp)

  decision_range:
    cite: Vol 2 6.3.12a
    says: How far before the threshold the DA point is.
    report: true
    gives: ft
    value: >-
      rnp_decision_range(start_altitude, runway.threshold_elevation, glidepath.crossing_height, glidepath.angle,
      final_surface.origin)

  da_station:
    cite: Vol 2 6.4.3a
    says: The area starts at the DA point.
    gives: NM
    value: final_end_station - decision_range

  ab_station:
    cite: Vol 2 6.4.5a
    says: Line AB, where the climb starts.
    gives: NM
    value: da_station + height_loss_distance(glidepath.angle)

  climb_legs:
    cite: Vol 2 6.4.2a
    says: The rest of the final, and the TF and RF legs after it.
    gives: list of leg
    value: '[last(final_legs)] + rnp_missed_legs'

  track_of(leg):
    cite: Vol 2 6.4.2a
    says: The track of one of them.
    gives: track
    value: final_track if leg == first(climb_legs) else leg.track

  legs_before(leg):
    cite: Vol 2 6.4.2a
    says: Those that are flown before it.
    gives: list of leg
    value: '[l for l in climb_legs where place_of(climb_legs, l) < place_of(climb_legs, leg)]'

  start_station(leg):
    cite: Vol 2 6.4.5c
    says: Where that track starts.
    gives: NM
    value: sum([0 NM] + [track_of(l).length for l in legs_before(leg)])

  end_station(leg):
    cite: Vol 2 6.4.5c
    says: Where it ends.
    gives: NM
    value: start_station(leg) + track_of(leg).length

  whole_track:
    cite: Vol 2 6.4.2a
    says: The track from the PFAF to the last of them.
    gives: track
    value: joined(track_of(l) for l in climb_legs)

  flown_track:
    cite: Vol 2 6.4.2a
    says: The part after the DA point.
    report: true
    draw: profile
    value: stretch(whole_track, da_station, max(whole_track.length, ab_station))

  rnp_on(leg):
    cite: Vol 2 6.4.3a
    says: The RNP for which a leg is drawn.
    gives: NM
    value: opening_rnp if leg == first(climb_legs) else max(leg.rnp_value, own_rnp)

  splay_end:
    cite: Vol 2 6.4.3b
    says: Where the area has widened from the final's to that of the first missed approach RNP.
    gives: NM
    value: da_station + rnp_splay_length(own_rnp) - rnp_splay_length(opening_rnp)

  width_rnp_at(leg, station):
    cite: Vol 2 6.4.3a
    says: The RNP that gives a leg's width at a station. A later, greater RNP has its whole width at once (6.2.11).
    takes: {station: NM}
    gives: NM
    cases:
      - when: rnp_on(leg) > opening_rnp or station >= splay_end or opening_rnp == own_rnp
        value: rnp_on(leg)
      - value: interpolate(station, [da_station, splay_end], [own_rnp, opening_rnp])

  change_after(leg):
    cite: Vol 2 6.2.9a
    says: The change of course at the end of a leg, positive to the right.
    gives: deg
    value: if_applicable(after(climb_legs, leg).track.start_bearing - track_of(leg).end_bearing, 0 deg)

  turns_after(leg):
    cite: Vol 2 6.4.3c
    says: Whether that change is a turn.
    reading: Fixes are published rounded, so up to 1 degree is taken as straight on. Its area is still drawn.
    value: abs(change_after(leg)) > 1 deg

  turn_altitude_at(station):
    cite: Vol 2 7.1.6b(ii)
    says: The altitude for which a turn is designed. It is no higher than the missed approach altitude.
    takes: {station: NM}
    gives: ft
    let:
      gradient: max(rnav_missed_climb_for_turns(category), missed_approach_climb.gradient otherwise 0 ft/NM)
      projected: start_altitude + gradient * max(station - ab_station, 0 NM)
    value: min(projected, stated_altitude otherwise projected)

  highest_in_turn_after(leg):
    cite: Vol 2 7.1.6b(ii)
    says: The same at the end of a leg, with the height that is gained in a turn there.
    gives: ft
    let:
      climbed: turn_altitude_at(end_station(leg)) + rnav_height_gained_in_turn(change_after(leg), category)
    value: min(climbed, stated_altitude otherwise climbed)

  speed_on(leg):
    cite: Vol 2 7.1.6b
    says: The leg's speed limit or, without one, the speed of Table 7-1-3.
    gives: kt
    value: leg.speed otherwise rnav_indicated_airspeed("missed", category, highest_in_turn_after(leg))

  radius_after(leg):
    cite: Vol 2 6.1.5
    says: The radius of the fly-by turn at the end of a leg.
    gives: NM
    let:
      top: highest_in_turn_after(leg)
      greatest: rnav_greatest_fly_by_bank(change_after(leg), top - airport.elevation, rnp_on(leg))
      bank: min(leg.design_bank otherwise rnav_standard_bank, greatest)
    value: rnav_fix_turn_radius(speed_on(leg), top, airport.elevation, bank, change_after(leg))

  anticipation_after(leg):
    cite: Vol 2 6.1.6
    says: How far before the fix that turn starts.
    gives: NM
    value: rnp_turn_anticipation(radius_after(leg), change_after(leg)) if turns_after(leg) else 0 NM

  half_of_turn(leg, width_rnp, is_outbound):
    cite: Vol 2 6.2.9a
    says: The inside of that turn, before or after its bisector.
    takes: {width_rnp: NM, is_outbound: boolean}
    gives: area
    let:
      corner: track_of(leg).end
      inbound: track_of(leg).end_bearing
      whole: rnp_fly_by_area(corner, inbound, change_after(leg), radius_after(leg), width_rnp)
    cases:
      - when: leg == first(climb_legs) or not rnav_is_a_turn(change_after(leg))
        value: nowhere()
      - when: is_outbound
        value: past_line(whole, corner, inbound + change_after(leg) / 2, -10 ft)
      - value: short_of_line(whole, corner, inbound + change_after(leg) / 2, 10 ft)

  area_limits(leg):
    cite: Vol 2 6.2.11
    says: The stations between which a leg's area lies. It reaches 1 RNP past a change of RNP and past the last fix.
    gives: list of NM
    let:
      own: rnp_on(leg)
      early: own if if_applicable(rnp_on(before(climb_legs, leg)) < own, false) else 0 NM
      late: own if if_applicable(rnp_on(after(climb_legs, leg)) < own, true) else 10 ft
    value: '[da_station if leg == first(climb_legs) else max(start_station(leg) - early, da_station), end_station(leg) + late]'

  protected_legs:
    cite: Vol 2 6.4.3a
    says: The legs that have some area after the DA point.
    gives: list of leg
    value: '[l for l in climb_legs where last(area_limits(l)) > da_station]'

  area_of(leg):
    cite: Vol 2 6.4.3a
    says: The area of a leg, with its halves of the turns at its ends.
    gives: area
    let:
      low: first(area_limits(leg))
      high: last(area_limits(leg))
      stations: '[low] + ([splay_end] if low < splay_end < high else []) + [high]'
      beside: >-
        corridor(stretch(whole_track, low, high), [s - low for s in stations],
        [rnp_half_width(width_rnp_at(leg, s)) for s in stations])
      earlier: before(climb_legs, leg)
      entry: half_of_turn(earlier, rnp_on(leg) if turns_after(earlier) else width_rnp_at(leg, low), true)
      exit: half_of_turn(leg, rnp_on(leg) if turns_after(leg) else width_rnp_at(leg, high), false)
    value: union(beside, if_applicable(entry, nowhere()), exit)

  primary_area:
    cite: Vol 2 6.4.3a
    says: The whole area.
    report: true
    value: union(area_of(l) for l in protected_legs)

  evaluation_area:
    cite: Vol 2 6.1.1b
    says: The same, since there is no secondary area.
    report: true
    draw: nothing
    value: primary_area

  first_turn_station:
    cite: Vol 2 6.4.3c
    says: Where the first turn starts.
    gives: NM
    value: >-
      min([start_station(l) for l in rnp_missed_legs where l.path == "RF"]
      + [end_station(l) - (0 NM if l.fly_over or l == first(climb_legs) else anticipation_after(l))
      for l in climb_legs where turns_after(l)])

  why_rnav_is_needed:
    cite: Vol 2 6.4.1b
    says: What, if anything, calls for the RNAV missed approach.
    gives: text
    let:
      other: first(l in rnp_missed_route where l not in rnp_missed_legs)
      flown_over: first(l in climb_legs where turns_after(l) and (l.fly_over or l == first(climb_legs)))
    cases:
      - {when: applies(other), cite: Vol 2 6.4.2b, value: '"a {other.path} leg"'}
      - {when: applies(flown_over), value: '"the fly-over turn at {flown_over.fix}"'}
      - when: opening_rnp >= 1 NM and if_applicable(first_turn_station < splay_end - 0.01 NM, false)
        cite: Vol 2 6.4.3c
        value: '"a turn {shown_in(splay_end - first_turn_station, NM)} before the splay is complete"'
      - value: not_applicable("chapter 6 has an area for the whole route")

  why_not_assessed:
    cite: Vol 2 6.4.1b
    says: What keeps chapter 6 from protecting the whole route.
    cases:
      - when: count(rnp_missed_route) == 0
        value: '"the missed approach has no leg to fly"'
      - when: applies(capped_missed_leg)
        value: '"there is no surface for a climb that is held down, as it is on {capped_missed_leg.description}"'
      - when: applies(why_rnav_is_needed) and applies(missed_layout_fault)
        value: '"{why_rnav_is_needed} needs an RNAV missed approach, and 7.5 draws none because {missed_layout_fault}"'
      - when: applies(why_rnav_is_needed)
        value: '"from this DA, {why_rnav_is_needed} needs an RNAV missed approach, which was not drawn"'
      - value: not_applicable("chapter 6 protects the whole route")
