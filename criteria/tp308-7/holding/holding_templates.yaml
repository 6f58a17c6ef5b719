# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1831 and 1832: the 31 holding templates.
study: [approach, holding, airway]

choices:
  template_dimension: [A-L, L-M, M-G, L-I, M-E, A-B]

rules:
  template_size(template, template_dimension):
    cite: Vol 1 1832
    says: Table 18-3. M-H equals L-I, and G-F equals A-B.
    takes: {template: number}
    table:
      rows_by: template
      columns_by: template_dimension
      columns: [A-L, L-M, M-G, L-I, M-E, A-B]
      rows:
        1:  [ 3.5 NM,  3.7 NM,  4.4 NM,  2.6 NM,  4.1 NM,  1.2 NM]
        2:  [ 3.8 NM,  3.9 NM,  4.8 NM,  2.9 NM,  4.5 NM,  1.3 NM]
        3:  [ 4.2 NM,  4.1 NM,  5.2 NM,  3.2 NM,  4.9 NM,  1.4 NM]
        4:  [ 4.5 NM,  4.3 NM,  5.6 NM,  3.5 NM,  5.3 NM,  1.5 NM]
        5:  [ 4.9 NM,  4.5 NM,  6.1 NM,  3.8 NM,  5.7 NM,  1.7 NM]
        6:  [ 5.6 NM,  4.8 NM,  6.5 NM,  4.2 NM,  6.4 NM,  2.0 NM]
        7:  [ 6.0 NM,  6.6 NM,  8.2 NM,  4.6 NM,  7.2 NM,  2.2 NM]
        8:  [ 6.5 NM,  6.8 NM,  9.3 NM,  4.9 NM,  7.7 NM,  2.3 NM]
        9:  [ 7.0 NM,  7.0 NM,  9.7 NM,  5.3 NM,  8.3 NM,  2.5 NM]
        10: [ 7.6 NM,  7.3 NM, 10.4 NM,  5.7 NM,  8.9 NM,  2.7 NM]
        11: [ 8.0 NM,  7.5 NM, 11.1 NM,  6.2 NM,  9.6 NM,  2.9 NM]
        12: [ 8.7 NM,  7.8 NM, 11.7 NM,  6.5 NM, 10.2 NM,  3.1 NM]
        13: [ 9.2 NM,  8.6 NM, 12.1 NM,  7.0 NM, 10.9 NM,  3.3 NM]
        14: [ 9.9 NM,  8.9 NM, 12.8 NM,  7.5 NM, 11.6 NM,  3.6 NM]
        15: [10.4 NM,  9.6 NM, 13.1 NM,  7.7 NM, 12.1 NM,  3.8 NM]
        16: [11.1 NM,  9.9 NM, 13.7 NM,  8.2 NM, 12.8 NM,  4.0 NM]
        17: [11.9 NM, 10.1 NM, 14.8 NM,  8.6 NM, 13.6 NM,  4.3 NM]
        18: [12.7 NM, 10.5 NM, 15.7 NM,  9.2 NM, 14.6 NM,  4.5 NM]
        19: [13.8 NM, 11.1 NM, 16.8 NM,  9.9 NM, 15.7 NM,  4.8 NM]
        20: [14.5 NM, 11.5 NM, 18.0 NM, 10.5 NM, 16.5 NM,  5.2 NM]
        21: [15.5 NM, 11.8 NM, 18.8 NM, 11.2 NM, 17.6 NM,  5.5 NM]
        22: [16.5 NM, 12.1 NM, 21.2 NM, 11.9 NM, 18.8 NM,  5.9 NM]
        23: [17.6 NM, 12.4 NM, 21.6 NM, 12.7 NM, 20.1 NM,  6.3 NM]
        24: [19.2 NM, 12.9 NM, 23.4 NM, 13.7 NM, 21.7 NM,  6.9 NM]
        25: [21.2 NM, 13.3 NM, 25.5 NM, 14.7 NM, 23.4 NM,  7.5 NM]
        26: [22.9 NM, 13.8 NM, 27.6 NM, 16.1 NM, 25.7 NM,  8.1 NM]
        27: [24.6 NM, 14.4 NM, 29.5 NM, 17.3 NM, 27.3 NM,  8.8 NM]
        28: [26.9 NM, 15.2 NM, 32.6 NM, 18.9 NM, 30.2 NM,  9.6 NM]
        29: [28.0 NM, 15.8 NM, 34.6 NM, 20.1 NM, 32.0 NM, 10.0 NM]
        30: [29.2 NM, 16.4 NM, 35.3 NM, 21.3 NM, 33.2 NM, 10.4 NM]
        31: [30.9 NM, 17.0 NM, 37.0 NM, 22.5 NM, 34.5 NM, 11.0 NM]

  compass_arc(start, end, radius, turn):
    cite: Vol 1 1832g
    says: The short arc between two points, about the place where the compass arcs from both of them cross.
    takes: {start: position, end: position, radius: NM, turn: left_or_right}
    let:
      chord: track_between(start, end)
      rise: sqrt(radius^2 - (chord.length / 2)^2)
    value: arc_track(position_on(chord, chord.length / 2, rise if turn == "right" else -rise), start, end, turn)

  template_area(template, fix, inbound, turn):
    cite: Vol 1 1832
    says: The primary area of a template, with its point L on the fix.
    reading: Figure 18-10 is lost. A lies past the fix, and "above" is the holding side, where the area is wider.
    takes: {template: number, fix: position, inbound: degT, turn: left_or_right}
    gives: area
    let:
      axis: track_from(fix, inbound + 180 deg, 1 NM)
      above: -turned_over(turn)
      at_m: template_size(template, "L-M")
      b: position_on(axis, -template_size(template, "A-L"), above * template_size(template, "A-B"))
      e: position_on(axis, at_m, above * template_size(template, "M-E"))
      f: position_on(axis, at_m + template_size(template, "M-G"), above * template_size(template, "A-B"))
      h: position_on(axis, at_m, -above * template_size(template, "L-I"))
      i: position_on(axis, 0 NM, -above * template_size(template, "L-I"))
      l_b: distance(fix, b)
      f_m: distance(f, position_on(axis, at_m))
      c: tangent(fix, turned_over(turn) * l_b, e, 0 NM).start
    value: >-
      enclosed_by(arc_track(fix, b, c, turn), compass_arc(e, f, f_m, turn), compass_arc(f, h, f_m, turn),
      compass_arc(i, b, l_b, turn))

  turned_over(turn):
    cite: Vol 1 1831a
    says: A template lies face up (1) for right turns, and face down (-1) for left turns.
    takes: {turn: left_or_right}
    value: 1 if turn == "right" else -1
