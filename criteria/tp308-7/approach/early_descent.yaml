# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 288b: an initial or intermediate area starts where its fix can first be received.
study: approach
for: leg

rules:
  earliest_reception:
    cite: Vol 1 288b
    says: >-
      How far before its plotted position the leg's fix may be received. Where several routes come to it and say what
      marks it, the largest error counts.
    gives: NM
    let:
      arrivals: >-
        [l for l in if_applicable(next_flown_leg.arriving_legs, [])
        where l.path in ["IF", "TF", "CF", "DF", "AF", "HA", "HF", "HM"] and l.fix == fix]
      marked: '[l for l in distinct([leg] + arrivals) where l.fix_method != "unknown"]'
    value: max(l.early_fix_error for l in marked) if count(marked) > 0 else early_fix_error

  early_start:
    cite: Vol 1 288b
    says: How far before the plotted start of the leg an aircraft may begin its descent.
    gives: NM
    let:
      entry: previous_leg
    cases:
      - when: not applies(entry) and fix.type in ["VOR", "VOR/DME", "VORTAC", "TACAN", "NDB", "NDB/DME"]
        cite: Vol 1 286c
        value: 0 NM
      - when: >-
          not applies(entry) and (navaid.type in ["VOR/DME", "VORTAC", "TACAN", "NDB/DME", "LOC/DME"] otherwise false)
        assumes: A fix that names no other navaid is a DME fix from the navaid of its course.
        value: dme_accuracy(distance(start_position, navaid.dme_position otherwise navaid.position))
      - when: not applies(entry)
        assumes: A fix whose navaids the study does not name has the largest error that the criteria allow.
        value: 50 percent * track.length
      - when: entry.path in ["PI", "FC", "CI", "VI"] or given(entry.course_reversal)
        says: No fix marks the end of a turn or an interception.
        value: 0 NM
      - when: entry.path in ["FD", "CD", "VD"]
        value: dme_accuracy(entry.distance)
      - when: entry.path in ["CR", "VR"]
        says: The radial is met early by its own error, and more so at a slant.
        value: >-
          distance(entry.navaid.position, start_position) * sin(crossing_accuracy(entry.navaid.type))
          / max(sin(divergence(start_position, entry.start_position, entry.navaid.position)
          - crossing_accuracy(entry.navaid.type)), 0.01)
      - value: entry.earliest_reception

  track_from_early_start:
    cite: Vol 1 288b
    says: The track from that point, with the outside of the turn at its end. An arc is carried back round its centre.
    gives: track
    let:
      radius: distance(arc_centre, start_position)
      back: early_start / radius * (-1 rad if turn == "right" else 1 rad)
      earliest: moved(arc_centre, bearing(arc_centre, start_position) + back, radius)
    cases:
      - when: early_start < 1 ft
        value: track_round_corner
      - when: path == "AF"
        value: joined(arc_track(arc_centre, earliest, start_position, turn), track_round_corner)
      - value: stretch(track_round_corner, -early_start, track_round_corner.length)
