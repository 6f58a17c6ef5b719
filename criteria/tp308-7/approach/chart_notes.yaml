# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 120a, 261 and 323c: what the chart must say, and whether the study's minima fit its approach.
study: approach
for: procedure

rules:
  source_name(altimeter_source):
    cite: Vol 1 323c(7)
    says: How a note names a source.
    value: altimeter_source.name otherwise "the {altimeter_source.site}"

  altimeter_note:
    cite: Vol 1 323c(7)(a)
    says: The note for a source that is always remote. The altitudes include its adjustment.
    when: given(altimeter) and final_altimeter_adjustment > 0 ft
    report: true
    value: '"Use {source_name(altimeter)} altimeter setting."'

  backup_altimeter_note:
    cite: Vol 1 323c(7)(b)
    says: The note for a source that is used part of the time.
    when: given(backup_altimeter)
    report: true
    value: >-
      "When using {source_name(backup_altimeter)} altimeter setting, add {backup_altimeter_addition} to all procedure
      altitudes."

  climb_to_altitude_on_backup(climb_to, clearance_limit):
    cite: Vol 1 323c(4)(b)
    says: A climb-to altitude with the backup source. It never exceeds the altitude at the clearance limit.
    takes: {climb_to: ft, clearance_limit: ft}
    gives: ft
    cases:
      - when: type == "RNAV" otherwise false
        cite: Vol 2 7.5.17
        says: Step 2a. An RNAV approach rounds it to the next hundred feet.
        value: min(round_up(climb_to + backup_altimeter_addition, 100 ft), clearance_limit)
      - value: min(round_up(climb_to + backup_altimeter_addition, 20 ft), clearance_limit)
    examples:
      - {given: {type: RNAV, climb_to: 5900 ft, clearance_limit: 8000 ft, backup_altimeter_addition: 130 ft}, expect: 6100 ft}
      - {given: {climb_to: 5900 ft, clearance_limit: 8000 ft, backup_altimeter_addition: 190 ft}, expect: 6100 ft}
      - {given: {climb_to: 5900 ft, clearance_limit: 6000 ft, backup_altimeter_addition: 190 ft}, expect: 6000 ft}

  backup_climb_to_altitudes:
    cite: Vol 1 323c(4)
    says: The second altitude to publish for each climb that ends below the missed approach's clearance limit.
    reading: The second altitude of (4)(b) is always given, so the surfaces need not be lowered as in (4)(a).
    when: given(backup_altimeter) and given(missed_approach) and backup_altimeter_addition > 0 ft
    report: true
    let:
      clearance_limit: max(l.altitude for l in missed_approach.legs where given(l.altitude))
      climbs: '[l for l in missed_approach.legs where l.path in ["CA", "VA", "FA"] and l.altitude < clearance_limit]'
    value: '[climb_to_altitude_on_backup(l.altitude, clearance_limit) for l in climbs]'

  backup_gradient_altitude:
    cite: Vol 2 7.5.17
    says: Step 2a. The altitude up to which an RNAV missed approach keeps its climb gradient with the backup source.
    when: type == "RNAV" and given(missed_approach_climb.up_to) and given(backup_altimeter)
    report: true
    gives: ft
    value: round_up(missed_approach_climb.up_to + backup_altimeter_addition, 100 ft)
    examples:
      - given: {type: RNAV, missed_approach_climb: {gradient: 300 ft/NM, up_to: 3000 ft}, backup_altimeter: remote,
          backup_altimeter_addition: 130 ft}
        expect: 3200 ft

  circling_notes:
    cite: Vol 1 261
    says: The notes that name the sectors where circling is forbidden.
    when: count(no_circling) > 0
    report: true
    value: '[circling_note(r) for r in no_circling]'

  circling_note(circling_restriction):
    cite: Vol 1 261
    says: One such note.
    let:
      sides: join(["{s.side} of runway {s.runway}" for s in circling_restriction.sides], " and ")
      who: join(["{c}" for c in (circling_restriction.categories otherwise categories)], ", ")
    value: '"No circling {sides} (categories {who})."'

  wingspan_note:
    cite: Vol 1 120a
    says: The note to Table 1-1.
    when: airport.status == "attested" otherwise false
    report: true
    value: '"The chart must advise the wingspan that the aerodrome operator has attested."'

  charted_crossing_height:
    cite: Vol 1 350
    says: The TCH as it is published, lowered to a whole foot (the note to Table 3-1).
    when: given(glidepath)
    report: true
    gives: ft
    value: round_down(glidepath.crossing_height, 1 ft)
    examples:
      - {printed: true, given: {glidepath: {angle: 3 deg, crossing_height: 46.75 ft}}, expect: 46.0 ft}

  lines_for_type:
    cite: Vol 1 310
    says: The lines of minima that this kind of approach can have.
    gives: list of text
    cases:
      - when: type == "DF"
        cite: Vol 1 830
        value: '[]'
      - when: not given(runway)
        value: '["circling"]'
      - when: type == "ILS"
        value: '["ILS", "ILS-CAT-II", "ILS-CAT-III", "circling"]'
      - when: type == "PAR"
        value: '["PAR", "circling"]'
      - when: type == "RNAV"
        value: '["LNAV", "LP", "LNAV/VNAV", "LPV", "circling"]'
      - when: type == "RNP"
        value: '["RNP", "circling"]'
      - value: '["straight-in", "circling"]'

checks:
  stated_minima_are_checked:
    cite: Vol 1 310
    says: Each entry under `minima` names a line and categories that the approach has, so that none goes unchecked.
    each: stated in [m for m in minima where gives_figures(m)]
    let:
      allowed: categories_that_circle if stated.line == "circling" else categories
    must: >-
      "{stated.line}" in lines_for_type and count(allowed) > 0
      and all(c in allowed for c in (stated.categories otherwise allowed))
    else: >-
      The study states {stated.line} minima for a line or a category that this approach does not have. It has
      {lines_for_type} for {categories}, of which {categories_that_circle} may circle.

  use_suits_the_aerodrome:
    cite: Vol 1 120a
    says: Only a certified or an attested aerodrome may have a public approach (Table 1-1). A point in space is exempt.
    when: not point_in_space
    must: restricted_use or airport.status in ["certified", "attested"]
    else: An approach to an aerodrome whose status is {airport.status} must be for restricted use.
    examples:
      - {given: {airport: {name: A, position: 45N 075W, elevation: 0 ft, status: authorized}}, expect: fail}
      - {given: {airport: {name: A, position: 45N 075W, elevation: 0 ft, status: attested}}, expect: pass}

  backup_altimeter_is_authorized:
    cite: Vol 1 323c
    says: The backup source is within the limits for a remote one.
    when: given(backup_altimeter)
    must: authorized(altimeter_adjustment(backup_altimeter))
    else: The backup altimeter source is too far from the airport, in distance or in elevation.
