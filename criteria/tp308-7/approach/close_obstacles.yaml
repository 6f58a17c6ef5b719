# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 289: the 7:1 surface past a FAF or a stepdown fix.
study: approach

rules:
  identification_loss(past_fix):
    cite: Vol 1 289b
    says: The surface falls one foot in seven, rounded up to the foot.
    takes: {past_fix: ft}
    value: round_up(past_fix / 7, 1 ft)
    examples:
      - {given: {past_fix: 200 ft}, expect: 29 ft, printed: true}
      - {given: {past_fix: 300 ft}, expect: 43 ft, printed: true}

  identification_surface(fix_altitude, clearance, past_fix):
    cite: Vol 1 289b
    says: The elevation of the obstacle identification surface, at a distance past the earliest point of the fix.
    takes: {fix_altitude: ft, clearance: ft, past_fix: ft}
    value: fix_altitude - clearance - identification_loss(past_fix)
    examples:
      - given: {fix_altitude: 1740 ft, clearance: 380 ft, past_fix: 200 ft}
        expect: 1331.0 ft
        misprint: Figure 2-36c prints 1331.43 ft. It rounds the loss up, but carries on with the unrounded one.
      - given: {fix_altitude: 1740 ft, clearance: 95 ft, past_fix: 300 ft}
        expect: 1602.0 ft
        misprint: Figure 2-36c prints 1602.14 ft, for the same reason.

  fix_altitude_to_eliminate(elevation, clearance, past_fix):
    cite: Vol 1 289
    says: The lowest altitude at the fix that puts an obstacle under the surface.
    calculator: 2-36c
    takes: {elevation: ft, clearance: ft, past_fix: ft}
    value: round_up(elevation + clearance + identification_loss(past_fix), 100 ft)
    examples:
      - {given: {elevation: 1209 ft, clearance: 380 ft, past_fix: 200 ft}, expect: 1700 ft, printed: true}
      - {given: {elevation: 1248 ft, clearance: 95 ft, past_fix: 300 ft}, expect: 1400 ft, printed: true}
