# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1740: gaps in course guidance.
study: airway
for: segment

rules:
  allowed_gap(mea):
    cite: Vol 1 1740a(1)
    says: The longest gap, from nothing at sea level to 65 NM at 45,000 ft.
    takes: {mea: ft}
    gives: NM
    value: 65 NM * min(mea / 45000 ft, 1)
    examples: [{says: From 1740d., printed: true, given: {mea: 27000 ft}, expect: 39.0 NM}]

  gap_at_start:
    cite: Vol 1 1740a(3)
    says: The part of a gap that begins at the segment's first fix.
    gives: NM
    value: sum([0 NM] + [gap.length for gap in leg.signal_gaps where gap.start < 0.05 NM])

  gap_at_end:
    cite: Vol 1 1740a(3)
    says: The part of a gap that reaches its last fix.
    gives: NM
    value: sum([0 NM] + [g.length for g in leg.signal_gaps where g.start + g.length > leg.track.length - 0.05 NM])

  segments_between_navaids:
    cite: Vol 1 1740a(2)
    says: The segments from the facility behind to the one ahead.
    reading: The limit of one gap is applied from facility to facility, and not from fix to fix.
    gives: list of segment
    value: '[s for s in segments where s.leg in if_applicable(leg.legs_between_navaids, leg.route.legs)]'

  whole_gap:
    cite: Vol 1 1740a(1)
    says: The length of a gap on this segment, with what it runs on for over the neighbouring ones.
    gives: NM
    value: sum([0 NM] + [gap.length for s in segments_between_navaids for gap in s.leg.signal_gaps])

  altitude_for_gaps:
    cite: Vol 1 1740b(1)(a)
    says: The altitude at which that gap is allowed.
    gives: ft
    value: 45000 ft * whole_gap / 65 NM if count(leg.signal_gaps) > 0 else 0 ft

checks:
  gap_is_needed:
    cite: Vol 1 1740b
    says: An MEA has a gap only where there is a specific operational requirement.
    when: count(leg.signal_gaps) > 0
    judgement: leg.gap_reason
    else: An MEA with a gap needs an operational requirement. Record it in gap_reason.

  gap_is_short_enough:
    cite: Vol 1 1740a(1)
    says: A gap is no longer than its MEA allows.
    when: count(leg.signal_gaps) > 0
    let:
      mea: leg.altitude otherwise minimum_en_route_altitude
    must: whole_gap <= allowed_gap(mea)
    else: The gap is {whole_gap} long, and {mea} allows {allowed_gap(mea)}.

  there_is_one_gap:
    cite: Vol 1 1740a(2)
    says: There is at most one gap. One that runs through a fix counts once.
    when: count(leg.signal_gaps) > 0
    let:
      parts: sum(count(s.leg.signal_gaps) for s in segments_between_navaids)
      joins: >-
        count(s in segments_between_navaids
        where s.gap_at_end > 0 NM and if_applicable(after(segments_between_navaids, s).gap_at_start > 0 NM, false))
    must: parts - joins <= 1
    else: There are {parts - joins} gaps between the navaids.

  gap_at_a_turn_is_allowed:
    cite: Vol 1 1740b(2)
    says: A gap covers a turn only if that is at most 90 degrees, and the MEA changes by at most 1,500 ft.
    each: e in [e for e in route_ends where e.is_turn and (gap_at_start if e.station == 0 NM else gap_at_end) > 0 NM]
    let:
      angle: abs(e.inward.start_bearing - e.arriving)
      change: abs(leg.altitude - e.neighbour.altitude)
    must: angle <= 90 deg and change <= 1500 ft
    else: A gap covers the turn of {angle} at {e.arrival.fix}.

  altitude_step_is_allowed:
    cite: Vol 1 1740c
    says: A step in the MEA is at least 2,000 ft, or 4,000 ft from 18,000 ft up, and the only one between two navaids.
    when: leg.altitude_step
    let:
      least: 4000 ft if max(leg.altitude, leg.previous_leg.altitude) >= 18000 ft else 2000 ft
      step: abs(leg.altitude - leg.previous_leg.altitude)
      steps_made: count(s in segments_between_navaids where s.leg.altitude_step)
    must: step >= least and steps_made == 1
    else: The step is {step}, where {least} is the least, and there are {steps_made} between the navaids.
