# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Where the final approach course lies, against the runway and the facility.
study: approach
for: procedure

rules:
  final_is_an_arc:
    cite: segments
    says: Whether the final is flown on a DME arc.
    value: any(l.path == "AF" for l in final_legs)

  final_course_line:
    cite: segments
    says: The line that distances on final are measured along. An arc is carried on past both ends.
    gives: track
    let:
      arc: first(l in final_legs where l.path == "AF")
      centre: arc.arc_centre
      radius: distance(centre, final_track.start)
      straight: last(final_legs).track
      more: 30 deg if arc.turn == "right" else -30 deg
    cases:
      - when: final_is_an_arc
        value: >-
          arc_track(centre, moved(centre, bearing(centre, final_track.start) - more, radius),
          moved(centre, bearing(centre, final_track.end) + more, radius), arc.turn)
      - when: type == "RNP" and any(l.path == "RF" for l in final_legs)
        says: After RF legs it is the last leg, drawn back so that distances on that leg are those along the track.
        value: stretch(straight, straight.length - final_track.length, straight.length)
      - value: final_track

  along_final(position):
    cite: segments
    says: How far along the final approach course a position lies.
    value: along(position, final_course_line)

  usable_landing_surface:
    cite: segments
    says: The centrelines of all the runways.
    gives: area
    value: >-
      union(track_between(r.threshold, r.end) for r in runways) if count(runways) > 0
      else missing("the study lists no runways")

  final_end_station:
    cite: segments
    says: Where the course is abeam the threshold or, for circling only, the first usable landing surface.
    cases:
      - when: given(runway)
        value: along_final(runway.threshold)
      - when: count(runways) > 0
        value: min(min(along_final(r.threshold), along_final(r.end)) for r in runways)
      - assumes: The study lists no runways, so the final is taken to the airport reference point.
        value: along_final(airport.position)

  last_final_station:
    cite: segments
    says: The runway or the missed approach point, whichever comes last.
    value: max(final_end_station, along_final(missed_approach_point))

  final_runway_angle:
    cite: segments
    says: The angle between the final approach course and the runway.
    value: abs(bearing_on(final_course_line, final_end_station) - bearing(runway.threshold, runway.end))

  centreline_offset(outward):
    cite: segments
    says: How far right of the final approach course the extended centreline is, at a distance out from the threshold.
    takes: {outward: ft}
    gives: ft
    value: >-
      right_of(moved(runway.threshold, bearing(runway.threshold, runway.end) + 180 deg, outward), final_course_line)

  final_meets_centreline(nearest, farthest):
    cite: segments
    says: Whether the course meets the extended centreline between two distances out from the threshold.
    reading: A course that passes within 25 ft meets it, because courses and fixes are published rounded.
    takes: {nearest: ft, farthest: ft}
    let:
      offsets: '[centreline_offset(nearest), centreline_offset(farthest)]'
    value: min(offsets) <= 25 ft and max(offsets) >= -25 ft

  final_stepdown_legs:
    cite: segments
    says: The legs that end at a stepdown fix on final.
    value: '[l for l in final_legs where l != last(final_legs)]'
