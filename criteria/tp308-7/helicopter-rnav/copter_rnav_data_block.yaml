# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.7.11: how the final approach segment data block writes its numbers.
study: approach

rules:
  fas_digits(whole, places):
    cite: Vol 2 8.7.11
    says: A whole number, with leading zeros.
    takes: {whole: number, places: number}
    gives: text
    value: 'join(["{mod(round_down(whole / 10^(places - p), 1), 10)}" for p in steps(1, places, 1)], "")'
    examples: [{given: {whole: 450, places: 4}, expect: "0450"}]

  fas_coordinate(angle, degree_places):
    cite: Vol 2 8.7.11j
    says: Degrees, minutes and seconds, rounded down to 0.0005 seconds.
    takes: {angle: deg, degree_places: number}
    gives: text
    let:
      units: 5 * round_down(number(abs(angle), deg) * 3600 * 2000, 1)
      degrees: fas_digits(round_down(units / 36000000, 1), degree_places)
      minutes: fas_digits(mod(round_down(units / 600000, 1), 60), 2)
      seconds: fas_digits(mod(round_down(units / 10000, 1), 60), 2)
    value: '"{degrees}{minutes}{seconds}.{fas_digits(mod(units, 10000), 4)}"'

  fas_position(position):
    cite: Vol 2 8.7.11k
    says: The latitude and the longitude.
    calculator: 8.7.11
    reading: The longitude's rounding has no direction, and both examples are worded backwards. Both are rounded down.
    gives: text
    let:
      north: '"N" if position.latitude >= 0 deg else "S"'
      east: '"E" if position.longitude >= 0 deg else "W"'
    value: '"{fas_coordinate(position.latitude, 2)}{north} {fas_coordinate(position.longitude, 3)}{east}"'
    examples:
      - {given: {position: 22 54 36.2128N 109 32 47.8783E}, expect: 225436.2125N 1093247.8780E, printed: true}
      - {given: {position: 05 00 00.0000S 075 59 59.9999W}, expect: 050000.0000S 0755959.9995W}

  fas_height(height):
    cite: Vol 2 8.7.11l
    says: A height above the ellipsoid, in tenths of a metre.
    takes: {height: m}
    gives: text
    let:
      sign: '"-" if height < 0 m else "+"'
    value: '"{sign}{fas_digits(round_nearest(number(abs(height), m) * 10, 1), 5)}"'
    examples:
      - {given: {height: 35.6 m}, expect: "+00356", printed: true}
      - {given: {height: -2.2 m}, expect: "-00022", printed: true}

  fas_angle(angle):
    cite: Vol 2 8.7.11q
    says: A glidepath angle, in four digits.
    takes: {angle: deg}
    gives: text
    let:
      hundredths: round_nearest(number(copter_documented_angle(angle), deg) * 100, 1)
    value: '"{fas_digits(round_down(hundredths / 100, 1), 2)}.{fas_digits(mod(hundredths, 100), 2)}"'
    examples: [{given: {angle: 4.5 deg}, expect: "04.50", printed: true}]
