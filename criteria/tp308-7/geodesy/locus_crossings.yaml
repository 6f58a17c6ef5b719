# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, Appendix A, 4.5 to 4.8: where a locus crosses and touches other lines.

rules:
  geodesic_locus_crossing(start, end, line):
    cite: Vol 2 App A 4.5.2
    says: Where the geodesic through two points crosses a locus.
    calculator: A-4.5
    takes: {start: position, end: position, line: stated_locus}
    let:
      drawn: drawn_locus(line)
      azimuth: track_between(start, end).start_bearing
      geodesic: geodesic_near(start, azimuth, drawn.start, distance(drawn.start, drawn.end))
    value: first(locus_crossings(drawn, geodesic))
    examples:
      - says: One point makes no geodesic.
        given:
          start: 40.5N 70W
          end: 40.5N 70W
          line: {start: 40.2N 71W, end: 40.2N 69W, start_offset: 1 NM, end_offset: 1 NM}
        expect: not assessed
      - says: Test 1.
        printed: true
        given:
          start: 43.7882777778N 69.1973888889W
          end: 39.5766111111N 69.2096388889W
          line:
            start: 40.1734722222N 70.2126666667W
            end: 42.0766111111N 68.2096388889W
            start_offset: -40.0 NM
            end_offset: -40.0 NM
        expect: 42.2228373528N 69.2021320556W
        within: 0.01 m

  arc_locus_crossings(line, centre, radius):
    cite: Vol 2 App A 4.6.2
    says: Where a circle crosses a locus, in order along the locus.
    calculator: A-4.6
    takes: {line: stated_locus, centre: position, radius: NM}
    value: locus_crossings(drawn_locus(line), geodetic_circle(centre, radius))
    examples:
      - says: Test 24.
        printed: true
        given:
          line:
            start: 42.9099444444N 70.1929722222E
            end: 38.5724805139N 66.9116738972E
            start_offset: -15.0 NM
            end_offset: -17.0 NM
          centre: 40.1734722222N 70.2126666667E
          radius: 100.0 NM
        expect: [41.7953894333N 69.7006945583E, 39.7086522667N 68.1315304917E]
        within: 0.01 m

  two_loci_crossing(one, other):
    cite: Vol 2 App A 4.7.2
    says: Where two loci cross.
    calculator: A-4.7
    takes: {one: stated_locus, other: stated_locus}
    value: first(loci_crossings(drawn_locus(one), drawn_locus(other)))
    examples:
      - says: Test 1.
        printed: true
        given:
          one:
            start: 40.1734722222N 70.2126666667W
            end: 42.0766111111N 68.2096388889W
            start_offset: -40.0 NM
            end_offset: -40.0 NM
          other:
            start: 43.7882777778N 69.1973888889W
            end: 39.5766111111N 69.2096388889W
            start_offset: 20.0 NM
            end_offset: 20.0 NM
        expect: 41.8018122667N 69.6490566667W
        within: 0.01 m

  arc_touching_loci(one, other, radius):
    cite: Vol 2 App A 4.8.2
    says: The arc of a radius that leaves one locus and joins another.
    calculator: A-4.8
    takes: {one: stated_locus, other: stated_locus, radius: NM}
    value: touching_arc_of(loci_fillet(drawn_locus(one), drawn_locus(other), radius), radius)
    examples:
      - says: Test 1.
        printed: true
        given:
          one:
            start: 40.1734722222N 70.2126666667W
            end: 40.0918808306N 65.8675615500W
            start_offset: -1.0 NM
            end_offset: -1.0 NM
          other:
            start: 38.7646154583N 68.7287302694W
            end: 42.0766111111N 68.2096388889W
            start_offset: -1.0 NM
            end_offset: -1.0 NM
          radius: 2.0 NM
        expect:
          centre: {value: 40.2119193889N 68.5739362889W, within: 0.01 m}
          start: {value: 40.1785672306N 68.5747385833W, within: 0.01 m}
          end: {value: 40.2079841278N 68.5307310806W, within: 0.01 m}
          turn: left
