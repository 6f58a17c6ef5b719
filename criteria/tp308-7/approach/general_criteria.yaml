# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 203 to 217: the formulas and the tables that all procedures share.
study: approach

rules:
  clearance_gained_in_climb(gradient):
    cite: Vol 1 203b(1)
    calculator: Vol 1 203b(1) clearance
    says: The clearance that a climb gains in each mile, which is 24 percent of the height.
    takes: {gradient: ft/NM}
    gives: ft/NM
    value: 0.24 * gradient
    examples: [{given: {gradient: 200 ft/NM}, expect: 48 ft/NM, printed: true}]

  surface_rise_in_climb(gradient):
    cite: Vol 1 203b(1)
    says: The rest, by which the surface under it rises.
    takes: {gradient: ft/NM}
    gives: ft/NM
    value: gradient - clearance_gained_in_climb(gradient)
    examples: [{given: {gradient: 200 ft/NM}, expect: 152 ft/NM, printed: true}]

  surface_slope_in_climb(gradient):
    cite: Vol 1 203b(1)
    calculator: Vol 1 203b(1) slope
    says: The slope of that surface, as run over rise.
    takes: {gradient: ft/NM}
    gives: number
    value: 1 / surface_rise_in_climb(gradient)
    examples: [{given: {gradient: 200 ft/NM}, expect: 39.97, printed: true}]

  clearance_gained_over_obstacle(height, run):
    cite: Vol 1 203b(2)
    calculator: Vol 1 203b(2)
    says: The clearance gained in each mile by the climb that clears an obstacle of this height after this run.
    takes: {height: ft, run: NM}
    gives: ft/NM
    value: 0.24 * height / (0.76 * run)
    examples: [{given: {height: 456 ft, run: 2 NM}, expect: 72.0 ft/NM}]

  category_for_speed(speed):
    cite: Vol 1 212
    calculator: Vol 1 212
    says: The category of an aircraft.
    takes: {speed: kt}
    gives: category
    table:
      rows_by: speed
      rows:
        below 91 kt: '"A"'
        91 kt to below 121 kt: '"B"'
        121 kt to below 141 kt: '"C"'
        141 kt to below 166 kt: '"D"'
        from 166 kt: '"E"'
    examples:
      - {given: {speed: 90.9 kt}, expect: A}
      - {given: {speed: 91 kt}, expect: B}
      - {given: {speed: 121 kt}, expect: C}
      - {given: {speed: 165.9 kt}, expect: D}
      - {given: {speed: 166 kt}, expect: E}

  mobile_obstacle_height(way, tallest):
    cite: Vol 1 217
    calculator: Vol 1 217
    says: The height to list over a way, given the tallest thing that normally travels it.
    takes: {way: "one of highway, public-road, private-road, railroad, other", tallest: ft}
    gives: ft
    table:
      rows_by: way
      rows:
        highway: 17 ft
        public-road: 15 ft
        private-road: max(10 ft, tallest)
        railroad: 23 ft
        other: tallest
    examples:
      - {given: {way: railroad, tallest: 20 ft}, expect: 23 ft}
      - {given: {way: private-road, tallest: 8 ft}, expect: 10 ft}
      - {given: {way: other, tallest: 120 ft}, expect: 120 ft}
