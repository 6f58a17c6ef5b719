# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The course that each leg of a departure follows.
study: departure
for: leg

rules:
  previous_leg:
    cite: segments
    says: The leg before.
    value: before(legs, leg)

  is_at_navaid:
    cite: courses
    says: Whether the leg's fix is a navaid that gives courses.
    value: fix.type in ["VOR", "VOR/DME", "VORTAC", "TACAN", "NDB", "NDB/DME"] otherwise false

  guiding_navaid:
    cite: courses
    says: The navaid that gives the course. A leg that names none may run to or from one.
    gives: fix
    cases:
      - when: given(navaid) and path not in ["TF", "DF"]
        value: navaid
      - when: is_at_navaid
        value: fix
      - when: path == "TF" and if_applicable(previous_leg.is_at_navaid, false)
        value: previous_leg.fix
      - when: path == "TF" and if_applicable(previous_leg.path in ["CF", "TF"], false) and not given(navaid)
        assumes: A leg between two fixes that names no navaid stays on the navaid of the leg before.
        value: previous_leg.guiding_navaid
      - value: navaid

  follows_a_course:
    cite: courses
    says: Whether the leg lies on a line that is fixed to the ground.
    value: path in ["CF", "FM", "FC", "FD"] or (path == "TF" and given(previous_leg.fix))

  is_under_radar:
    cite: courses
    says: Whether a surveillance radar gives the course, which then need not run through it.
    value: guiding_navaid.type == "radar"

  is_climb_in_hold:
    cite: courses
    says: Whether the leg is a hold that is flown until an altitude is reached.
    value: path in ["HA", "HM"] and given(altitude)

  bearing_at_fix:
    cite: courses
    says: The course at the leg's fix. A radial is drawn through its navaid, since meridians converge on the way.
    let:
      towards: bearing(fix.position, navaid.position)
      miss: mod(towards - coded_bearing + 90 deg, 180 deg) - 90 deg
    cases:
      - when: >-
          given(navaid) and navaid.type != "radar" and distance(fix.position, navaid.position) > 5 NM
          and abs(miss) < 2 deg
        value: coded_bearing + miss
      - value: coded_bearing

  course_line:
    cite: courses
    says: That line up to the leg's end. Where the leg has no start or no end, it is drawn far enough.
    gives: track
    let:
      onwards: track_from(fix.position, bearing_at_fix, 200 NM)
      dme: navaid.dme_position otherwise navaid.position
      joint: previous_leg.fix.position if previous_leg.path == "DF" else previous_leg.course_line.end
    cases:
      - when: path == "AF"
        value: arc_track(dme, moved(dme, bearing(dme, joint), distance(dme, fix.position)), fix.position, turn)
      - when: path == "TF"
        value: track_between(previous_leg.fix.position, fix.position)
      - when: path == "CF" or is_climb_in_hold
        value: backwards(track_from(fix.position, bearing_at_fix + 180 deg, 200 NM))
      - when: path == "FC"
        value: stretch(onwards, 0 NM, distance)
      - when: path == "FD"
        value: >-
          track_between(fix.position, first(range_crossings(onwards, dme, distance))
          otherwise missing("the FD leg never comes to its distance from its navaid"))
      - value: onwards
