# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 161 to 163: the name of the approach.
study: approach
for: procedure

rules:
  needs_dme:
    cite: Vol 1 161d
    says: Whether the approach can be flown only with DME. A final on an arc always is.
    value: requires_dme or (final_is_an_arc otherwise false)

  system_name(approach_type):
    cite: Vol 1 161a(1)
    says: The acronym of a system that gives final approach guidance.
    cases:
      - when: approach_type in ["VOR", "NDB"] and approach_type == type and needs_dme
        cite: Vol 1 161d
        value: '"{approach_type}/DME"'
      - when: approach_type == "ILS" and any(m.line in ["ILS-CAT-II", "ILS-CAT-III"] for m in minima)
        cite: Vol 1 161f(1)
        value: '"ILS" if any(m.line == "ILS" for m in minima) else "ILS CAT II or III"'
      - when: approach_type == "LOC-BC"
        cite: Vol 1 161f(5)
        value: '"LOC (BC)"'
      - when: approach_type in ["RNAV", "RNP"]
        cite: Vol 1 161g
        value: '"RNAV (GNSS)" if approach_type == "RNAV" else "RNAV (RNP)"'
      - value: '"{approach_type}"'

  is_named_for_a_runway:
    cite: Vol 1 161
    says: Only an approach that can have straight-in minima is named for its runway.
    cases:
      - when: not given(runway)
        value: "false"
      - when: assessed(allows_straight_in)
        value: allows_straight_in
      - value: "true"

  name_ending:
    cite: Vol 1 161a
    says: What follows the system's acronym.
    cases:
      - when: is_named_for_a_runway and given(name_letter)
        cite: Vol 1 161b
        value: '"{name_letter} RWY {runway}"'
      - when: is_named_for_a_runway
        value: '"RWY {runway}"'
      - when: given(name_letter)
        cite: Vol 1 162
        value: name_letter
      - cite: Vol 1 162
        assumes: The study gives no letter, so this is taken to be the aerodrome's first circling procedure.
        value: '"A"'

  name_prefix:
    cite: Vol 1 163
    says: The mark of a high altitude procedure.
    value: '"HI " if high_altitude else ""'

  procedure_name:
    cite: Vol 1 161
    says: The name. Systems that share a chart are joined by "or" (161c), and true tracks are marked (161e).
    report: true
    let:
      systems: join([system_name(t) for t in [type] + shares_chart_with], " or ")
      suffix: '" (TRUE)" if true_tracks else ""'
    value: '"{name_prefix}{systems} {name_ending}{suffix}"'
    examples:
      - printed: true
        given: {type: VOR, allows_straight_in: true, runway: 18R,
          runways: {18R: {threshold: 45N 075W, end: 45.02N 075W}}}
        expect: VOR RWY 18R
      - printed: true
        given: {type: ILS, name_letter: Z, allows_straight_in: true, runway: 28L,
          runways: {28L: {threshold: 45N 075W, end: 45.02N 075W}}}
        expect: ILS Z RWY 28L
      - printed: true
        given: {type: RNP, name_letter: Y, allows_straight_in: true, runway: 12,
          runways: {12: {threshold: 45N 075W, end: 45.02N 075W}}}
        expect: RNAV (RNP) Y RWY 12
      - printed: true
        given: {type: ILS, shares_chart_with: [NDB], allows_straight_in: true, runway: 02,
          runways: {02: {threshold: 45N 075W, end: 45.02N 075W}}}
        expect: ILS or NDB RWY 02
      - printed: true
        given: {type: NDB, requires_dme: true, allows_straight_in: true, runway: 27L,
          runways: {27L: {threshold: 45N 075W, end: 45.02N 075W}}}
        expect: NDB/DME RWY 27L
      - printed: true
        given: {type: RNAV, true_tracks: true, allows_straight_in: true, runway: 34,
          runways: {34: {threshold: 45N 075W, end: 45.02N 075W}}}
        expect: RNAV (GNSS) RWY 34 (TRUE)
      - printed: true
        given: {type: ILS, minima: [{line: ILS-CAT-II}], allows_straight_in: true, runway: 05,
          runways: {05: {threshold: 45N 075W, end: 45.02N 075W}}}
        expect: ILS CAT II or III RWY 05
      - printed: true
        given: {type: LOC-BC, allows_straight_in: true, runway: 18,
          runways: {18: {threshold: 45N 075W, end: 45.02N 075W}}}
        expect: LOC (BC) RWY 18
      - printed: true
        given: {type: TACAN, high_altitude: true, allows_straight_in: true, runway: 15,
          runways: {15: {threshold: 45N 075W, end: 45.02N 075W}}}
        expect: HI TACAN RWY 15
      - {printed: true, given: {type: RNAV}, expect: RNAV (GNSS) A}
      - {printed: true, given: {type: VOR, name_letter: B}, expect: VOR B}
      - printed: true
        given: {type: NDB, requires_dme: true, name_letter: C, true_tracks: true}
        expect: NDB/DME C (TRUE)
