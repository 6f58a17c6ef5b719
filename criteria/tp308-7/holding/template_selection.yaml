# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 1802 and 1820b: which template a hold needs.
study: [approach, holding, airway]
for: hold

rules:
  greatest_holding_speed(holding_aircraft, level):
    cite: Vol 1 1802b
    says: Table 18-1, the greatest indicated airspeed in a level hold.
    reading: The table stops at 30,000 ft for propeller aircraft. Above that they take the speed of a civil jet.
    takes: {level: ft}
    table:
      rows_by: holding_aircraft
      columns_by: level
      columns: [up to 14000 ft, above 14000 ft to 30000 ft, above 30000 ft]
      rows:
        propeller:           [175 kt, 175 kt, 265 kt]
        civil-jet:           [230 kt, 265 kt, 265 kt]
        military-jet:        [265 kt, 265 kt, 265 kt]
        F-4:                 [280 kt, 280 kt, 280 kt]
        B-1 or F-111 or F-5: [310 kt, 310 kt, 310 kt]
        T-37 or CT-114:      [175 kt, 175 kt, 175 kt]
    examples:
      - {given: {holding_aircraft: civil-jet, level: 14000 ft}, expect: 230 kt}
      - {given: {holding_aircraft: civil-jet, level: 16000 ft}, expect: 265 kt}

  holding_speed(level):
    cite: Vol 1 1802b
    says: The speed to protect.
    takes: {level: ft}
    gives: kt
    cases:
      - when: shuttle_climb or shuttle_descent
        value: shuttle_template_speed
      - when: given(speed)
        value: speed
      - when: given(aircraft)
        value: greatest_holding_speed(aircraft, level)
      - when: '"E" in categories'
        assumes: A hold for category E that gives neither speed nor aircraft serves the fastest military jets.
        value: greatest_holding_speed("F-5", level)
      - assumes: A hold that gives neither speed nor aircraft serves civil jets.
        value: greatest_holding_speed("civil-jet", level)

  near_template(level, airspeed):
    cite: Vol 1 1820b(2)
    says: The template for a fix under 15 NM from its navaids.
    takes: {level: ft, airspeed: kt}
    cases:
      - when: level == 16000 ft and airspeed == 310 kt
        cite: Vol 1 1822a(1)
        says: The example of a shuttle climb gives this cell.
        value: 19
      - when: 16000 ft <= level <= 22000 ft
        reading: >-
          In our copy of Table 18-2 the four rows from 16,000 to 22,000 ft have run into three garbled lines. They take
          the row for 24,000 ft, whose templates are at least as large.
        value: legible_template(24000 ft, airspeed)
      - value: legible_template(level, airspeed)
    examples:
      - {given: {level: 14000 ft, airspeed: 265 kt}, expect: 13}
      - {given: {level: 16000 ft, airspeed: 175 kt}, expect: 10}
      - {given: {level: 18000 ft, airspeed: 310 kt}, expect: 22}
      - {given: {level: 22000 ft, airspeed: 230 kt}, expect: 16}

  legible_template(level, airspeed):
    cite: Vol 1 1820b(2)
    says: Table 18-2, for a fix under 15 NM from its navaids. 0 stands for an empty cell.
    takes: {level: ft, airspeed: kt}
    table:
      rows_by: level
      between: next higher
      columns_by: airspeed
      columns:    [175 kt, 200 kt, 210 kt, 230 kt, 265 kt, 310 kt]
      rows:
        2000 ft:  [ 1,  3,  0,  5,  7, 11]
        4000 ft:  [ 1,  4,  0,  6,  8, 12]
        6000 ft:  [ 2,  5,  0,  7,  9, 13]
        8000 ft:  [ 3,  0,  6,  8, 10, 14]
        10000 ft: [ 4,  0,  7,  9, 11, 15]
        12000 ft: [ 5,  0,  7,  9, 12, 17]
        14000 ft: [ 6,  0,  8, 10, 13, 18]
        24000 ft: [10,  0,  0, 16, 19, 22]
        26000 ft: [11,  0,  0, 17, 20, 24]
        28000 ft: [12,  0,  0, 18, 21, 24]
        30000 ft: [13,  0,  0, 19, 22, 25]
        32000 ft: [ 0,  0,  0,  0, 23, 26]
        34000 ft: [ 0,  0,  0,  0, 24, 27]
        36000 ft: [ 0,  0,  0,  0, 25, 28]
        38000 ft: [ 0,  0,  0,  0, 26, 29]
        40000 ft: [ 0,  0,  0,  0, 27, 30]
        42000 ft: [ 0,  0,  0,  0, 28,  0]
        44000 ft: [ 0,  0,  0,  0, 28,  0]
        46000 ft: [ 0,  0,  0,  0, 29,  0]
        48000 ft: [ 0,  0,  0,  0, 31,  0]

  listed_level(height):
    cite: Vol 1 1820b(1)
    says: The row for an altitude, which is the next even thousand.
    takes: {height: ft}
    value: max(round_up(height, 2000 ft), 2000 ft)
    examples: [{given: {height: 5000 ft}, expect: 6000 ft}]

  listed_template(level, airspeed, range):
    cite: Vol 1 1820b(2)
    says: >-
      Table 18-2 in full. The columns for 15 to 29.9 NM and for 30 NM and over are one and two templates larger,
      except at 175 kt and 2,000 ft. A speed without a cell takes the next faster one that has.
    takes: {level: ft, airspeed: kt, range: NM}
    let:
      column: >-
        first(s in [175 kt, 200 kt, 210 kt, 230 kt, 265 kt, 310 kt] where s >= airspeed and near_template(level, s) > 0)
      larger_by: 0 if range < 14.95 NM else 1 if range < 29.95 NM else 2
    cases:
      - when: not applies(column) or near_template(level, column) + larger_by > 31
        value: not_assessed("Table 18-2 has no template for {airspeed} at {level}")
      - when: column == 175 kt and level == 2000 ft
        value: max(larger_by, 1)
      - value: near_template(level, column) + larger_by
    examples:
      - {says: From 1822a(1)., printed: true, given: {level: 16000 ft, airspeed: 310 kt, range: 0 NM}, expect: 19}
      - {says: From 1822a(1)(e)., printed: true, given: {level: 4000 ft, airspeed: 230 kt, range: 5 NM}, expect: 6}
      - {given: {level: 2000 ft, airspeed: 175 kt, range: 15 NM}, expect: 1}
      - {given: {level: 2000 ft, airspeed: 175 kt, range: 30 NM}, expect: 2}
      - {given: {level: 8000 ft, airspeed: 200 kt, range: 29.9 NM}, expect: 7}
      - {given: {level: 20000 ft, airspeed: 265 kt, range: 30 NM}, expect: 21}
      - {given: {level: 40000 ft, airspeed: 310 kt, range: 30 NM}, expect: not assessed}
      - {given: {level: 10000 ft, airspeed: 320 kt, range: 0 NM}, expect: not assessed}

  smallest_template:
    cite: Vol 1 1820b
    says: Template 4 is the smallest, unless a speed limit is published.
    value: 1 if given(speed) else 4

  holds_the_fix_error(template):
    cite: Vol 1 1820b
    says: Whether a template holds three corners of the fix displacement area.
    takes: {template: number}
    let:
      pattern: template_area(template, fix.position, inbound_bearing, turn)
    value: if_applicable(count(corner in displacement_area_corners where inside(corner, pattern)) >= 3, true)

  template_at(level):
    cite: Vol 1 1820b
    says: The listed template, or the first larger one that holds the fix's error and a shuttle climb's entry.
    takes: {level: ft}
    let:
      listed: max(listed_template(level, holding_speed(level), fix_distance), smallest_template)
      chosen: settle(n from listed by n if n > 31 or (holds_the_fix_error(n) and holds_the_entry(n)) else n + 1)
    value: chosen if chosen <= 31 else not_assessed("no holding template is large enough for {fix}")
