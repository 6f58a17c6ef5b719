# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 243: an intermediate segment on an arc.
study: approach
for: segment
when: phase == "intermediate" and leg.path == "AF" and type in ["VOR", "TACAN", "NDB", "LOC", "LOC-BC"]
cite: Vol 1 243
extends: intermediate_segment
drops: [course_is_aligned, course_change, greatest_course_change, joining_angle]

rules:
  shortest_length: {replaces: true, cite: Vol 1 243b(1), says: "The least length, along the arc.", value: 5 NM}
  exit_half_width: {replaces: true, cite: Vol 1 243b(2), says: The primary area does not narrow., value: 4 NM}
  exit_secondary_width: {replaces: true, cite: Vol 1 243b(2), says: Nor does the secondary area., value: 2 NM}

  centreline: {replaces: true, cite: Vol 1 288b, says: The arc from the early fix., value: leg.track_from_early_start}
  stations: {replaces: true, cite: Vol 1 243b(2), says: Its two ends., value: '[0 NM, centreline.length]'}

  least_arc_radius:
    cite: Vol 1 243
    says: The radius of the smallest arc.
    value: 7 NM

checks:
  arc_radius_is_allowed:
    cite: Vol 1 243
    says: The radius is from 7 to 30 NM.
    must: least_arc_radius <= leg.arc_radius <= 30 NM
    else: The arc's radius is {leg.arc_radius}, and must be from {least_arc_radius} to 30 NM.

  arc_is_on_a_collocated_dme:
    cite: Vol 1 243
    says: The DME stands with a facility that gives courses all round.
    must: leg.navaid.type in ["VOR/DME", "VORTAC", "TACAN", "NDB/DME"] and leg.dme_offset < 0.1 NM
    reading: The text does not say how near is collocated. A tenth of a mile is taken.
    else: "{leg.navaid} is not a DME collocated with an omnidirectional facility."

  final_is_on_the_same_arc:
    cite: Vol 1 243a
    says: The next leg goes on round the same arc, with no turn.
    let:
      onward: leg.next_flown_leg
    must: >-
      onward.path == "AF" and onward.navaid == leg.navaid and onward.turn == leg.turn
      and abs(onward.arc_radius - leg.arc_radius) <= 0.1 NM
    else: The leg after this one does not follow the same arc.
