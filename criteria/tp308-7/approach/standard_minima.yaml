# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 350, 351 and 323a: the lowest minima for each kind of approach (Tables 3-1 and 3-5).
study: approach
for: procedure

rules:
  standard_height(minima_line, category):
    cite: Vol 1 350
    says: The least height above the touchdown zone or, for circling, the aerodrome (Table 3-1).
    gives: ft
    cases:
      - when: minima_line == "circling"
        cite: Vol 1 351
        value: 600 ft if category in ["D", "E"] else 500 ft
      - when: minima_line == "ILS-CAT-III"
        says: Category III has no least height.
        value: 0 ft
      - when: minima_line == "ILS-CAT-II"
        value: 100 ft
      - when: minima_line in ["PAR", "ILS", "LPV"]
        value: 200 ft
      - when: minima_line in ["RNP", "LP", "LNAV/VNAV", "LNAV"] or type in ["LOC", "LOC-BC"]
        value: 250 ft
      - when: type in ["VOR", "TACAN"] and not final_has_faf
        value: 300 ft
      - when: type == "TACAN" or (type == "VOR" and needs_dme)
        says: The row for VOR/DME is for an approach of that name (161d), whatever the facility could give.
        value: 250 ft
      - when: type == "VOR"
        reading: Table 3-1 has no row for a VOR with a FAF that needs no DME. The higher VOR row is taken.
        value: 300 ft
      - when: type == "NDB"
        value: 300 ft if final_has_faf else 350 ft
      - reading: Table 3-1 has no row for this kind of approach. Its highest straight-in row is taken.
        value: 350 ft
    examples:
      - {given: {minima_line: circling, category: C}, expect: 500 ft}
      - {given: {minima_line: circling, category: D}, expect: 600 ft}
      - {given: {minima_line: ILS-CAT-II, category: D}, expect: 100 ft}
      - {given: {minima_line: LPV, category: A}, expect: 200 ft}
      - {given: {minima_line: straight-in, category: A, type: LOC-BC}, expect: 250 ft}
      - {given: {minima_line: straight-in, category: A, type: VOR, final_has_faf: false}, expect: 300 ft}
      - given: {minima_line: straight-in, category: A, type: VOR, final_has_faf: true, requires_dme: true}
        expect: 250 ft
      - given: {minima_line: straight-in, category: A, type: VOR, final_has_faf: true, facility: NAV,
          fixes: {NAV: {position: 45N 075W, type: VOR/DME}}}
        expect: 300 ft
      - {given: {minima_line: straight-in, category: A, type: NDB, final_has_faf: true}, expect: 300 ft}
      - {given: {minima_line: straight-in, category: A, type: NDB, final_has_faf: false}, expect: 350 ft}

  height_for_glidepath(angle, category):
    cite: Vol 1 323a
    says: The least height on a glidepath (Table 3-5). Angles under 3 degrees are for the military only.
    reading: >-
      The table's merged cells are lost. Each figure is carried to the right up to the next, and a category ends at
      its greatest angle in Volume 3, Table 2-2A.
    takes: {angle: deg}
    table:
      rows_by: angle
      columns_by: category
      columns: [A, B, C, D or E]
      rows:
        below 2.50 deg:             [not authorized, not authorized, not authorized, not authorized]
        2.50 deg to 3.10 deg:       [200 ft, 200 ft, 200 ft, 200 ft]
        above 3.10 deg to 3.30 deg: [200 ft, 200 ft, 250 ft, not authorized]
        above 3.30 deg to 3.60 deg: [200 ft, 200 ft, 270 ft, not authorized]
        above 3.60 deg to 3.80 deg: [200 ft, 200 ft, not authorized, not authorized]
        above 3.80 deg to 4.20 deg: [200 ft, 250 ft, not authorized, not authorized]
        above 4.20 deg to 5.00 deg: [250 ft, not authorized, not authorized, not authorized]
        above 5.00 deg to 5.70 deg: [300 ft, not authorized, not authorized, not authorized]
        above 5.70 deg to 6.40 deg: [350 ft, not authorized, not authorized, not authorized]
        above 6.40 deg:             [not authorized, not authorized, not authorized, not authorized]
    examples:
      - {given: {angle: 3.10 deg, category: D}, expect: 200 ft}
      - {given: {angle: 3.11 deg, category: D}, expect: not authorized}
      - {given: {angle: 3.31 deg, category: C}, expect: 270 ft}
      - {given: {angle: 4.20 deg, category: B}, expect: 250 ft}
      - {given: {angle: 6.40 deg, category: A}, expect: 350 ft}

  lowest_height(minima_line, category):
    cite: Vol 1 350
    says: The least height that the kind of approach, its glidepath, its lights and the aerodrome all allow.
    gives: ft
    let:
      standard: max(standard_height(minima_line, category), height_for_aerodrome(minima_line, category))
      on_glidepath: height_for_glidepath(glidepath.angle, category)
      unlit: given(runway.approach_lights) and not has_credited_lights
    cases:
      - when: minima_line not in ["ILS", "PAR", "LPV", "LNAV/VNAV", "RNP"]
        value: standard
      - when: minima_line == "LPV" and glidepath.angle > 3.5 deg
        cite: Vol 1 323a
        value: max(standard, on_glidepath, 250 ft)
      - when: unlit
        reading: A runway without approach lights is treated as one whose lights are out (Table 3-1).
        value: max(standard, on_glidepath, 250 ft)
      - value: max(standard, on_glidepath)
    examples:
      - {given: {minima_line: LPV, category: A, glidepath: {angle: 3.5 deg, crossing_height: 50 ft}}, expect: 200 ft}
      - {given: {minima_line: LPV, category: A, glidepath: {angle: 3.6 deg, crossing_height: 50 ft}}, expect: 250 ft}
      - {given: {minima_line: ILS, category: C, glidepath: {angle: 3.6 deg, crossing_height: 50 ft}}, expect: 270 ft}
      - given: {minima_line: ILS, category: A, glidepath: {angle: 3 deg, crossing_height: 50 ft}, runway: 36,
          runways: {36: {threshold: 45N 075W, end: 45.02N 075W, approach_lights: none}}}
        expect: 250 ft

  has_credited_lights:
    cite: Vol 1 343
    says: Whether the runway has high intensity approach lights, MALSR or SSALR (the note to Table 3-2).
    value: >-
      runway.approach_lights in ["HIAL", "ALSF-1", "ALSF-2", "ALSF1", "ALSF2", "MALSR", "AM", "SSALR", "AN"]
