# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 10.1.1a(2)(b) and 10.1.2b(1): the area of a leg that is flown by radar. It has no secondary areas.
study: approach
template: true

rules:
  guiding_radar:
    cite: Vol 1 10.1.1a(2)
    says: The radar that the leg names, or else the approach's.
    value: leg.navaid otherwise facility

  radar_fix_displacement:
    cite: Vol 1 286a
    says: The area starts this far before the leg.
    reading: Where another radar or a navaid marks the fix with a greater error, 288b asks for that one.
    gives: NM
    let:
      is_marked: if_applicable(leg.previous_leg.fix_method, "unknown") != "unknown"
    value: >-
      max(500 ft, 3 percent * distance(leg.track.start, guiding_radar.position), leg.early_start if is_marked else 0 NM)

  radar_line:
    cite: Vol 1 10.1.1a(2)(b)
    says: The leg, and the outside of the turn at its end.
    gives: track
    value: leg.track_round_corner

  strip(half_width):
    cite: Vol 1 10.1.1a(2)(b)
    says: The area at one lateral clearance.
    takes: {half_width: NM}
    value: corridor(radar_line, [-radar_fix_displacement, radar_line.length], [half_width, half_width])

  primary_area:
    cite: Vol 1 10.1.1a(2)(b)
    says: The area is 3 NM to each side, and 5 NM where the aircraft is 40 NM or more from the antenna.
    report: true
    draw: area
    let:
      far_part: at_or_beyond(stretch(radar_line, -radar_fix_displacement, radar_line.length), guiding_radar.position, 40 NM)
    cases:
      - when: not given(adaptation)
        assumes: The study does not say that one radar feeds the display, so the wider clearance applies throughout.
        value: strip(5 NM)
      - when: adaptation == "multi-sensor"
        reading: The text gives the figures for one antenna. A merged display takes the wider throughout.
        value: strip(5 NM)
      - when: is_empty(far_part)
        value: strip(3 NM)
      - value: union(strip(3 NM), overlap(strip(5 NM), buffer(far_part, 5 NM)))

  evaluation_area:
    cite: Vol 1 10.1.1a(2)(b)
    says: The same.
    report: true
    value: primary_area

  secondary_share(obstacle):
    cite: Vol 1 10.1.1a(2)(b)
    says: The full clearance holds to the edge.
    value: "1"
