# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.2 to 7.4: the lines of minima of an RNAV approach, and the finals that each of them needs.
study: approach
for: procedure
module: rnav_lines_of_minima
when: final_kind == "RNAV"

rules:
  evaluated_rnav_lines:
    cite: Vol 2 7.2.1
    says: >-
      LNAV, and the other straight-in lines that the study names. If it names none, all are evaluated that its
      glidepath, or the lack of one, allows.
    gives: list of minima_line
    let:
      named: '[m.line for m in minima where m.line in ["LP", "LNAV/VNAV", "LPV"]]'
    cases:
      - when: not given(runway)
        value: '[]'
      - when: any(m.line != "circling" for m in minima)
        value: distinct(named + ["LNAV"])
      - value: '["LPV", "LNAV/VNAV", "LP", "LNAV"] if given(glidepath) else ["LP", "LNAV"]'

  has_vertical_rnav_line:
    cite: Vol 2 7.2.2a
    says: Whether any of them is vertically guided.
    value: '"LPV" in evaluated_rnav_lines or "LNAV/VNAV" in evaluated_rnav_lines'

  lp_segments:
    cite: Vol 2 7.2.7
    says: For LP, each leg of the final has an area of its own.
    subjects: true
    value: '[lp_segment(name = "LP: {l.description}", leg = l) for l in final_legs where "LP" in evaluated_rnav_lines]'

  sloping_finals:
    cite: Vol 2 7.3.1
    says: Each vertically guided line has a final of its own, which serves every category.
    subjects: true
    value: '[sloping_final(name = "{l} final", line = l) for l in evaluated_rnav_lines where l in ["LPV", "LNAV/VNAV"]]'

  sloping_final_of(minima_line):
    cite: Vol 2 7.3.1
    says: That of one line.
    gives: sloping_final
    value: first(f in sloping_finals where f.line == minima_line)

  rnav_lines:
    cite: Vol 1 330a
    says: Each straight-in line, for each category.
    subjects: true
    gives: list of line_of_minima
    value: >-
      [line_of_minima(name = "{l} {c}", line = l, category = c) for l in evaluated_rnav_lines for c in categories]

  lnav_line_for(category):
    cite: Vol 2 7.2.3
    says: The LNAV line of one category, which is evaluated even where it cannot be published.
    gives: line_of_minima
    value: >-
      if_applicable(first(l in rnav_lines where l.line == "LNAV" and l.category == category),
      line_of_minima(name = "LNAV {category}", line = "LNAV", category = category))

  rnav_qualification_surfaces:
    cite: Vol 2 7.1.43
    says: The GQS out to each DA of a vertically guided line.
    subjects: true
    gives: list of qualification_surface
    value: >-
      [qualification_surface(name = "{f.line} GQS to {a}", decision_altitude = a, line = f.line) for f in sloping_finals
      for a in distinct([l.assessed_altitude for l in rnav_lines where l.line == f.line and
      applies(l.assessed_altitude)])]
