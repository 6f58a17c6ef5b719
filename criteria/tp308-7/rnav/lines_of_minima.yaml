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
