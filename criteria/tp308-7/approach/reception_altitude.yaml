# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 323c(6).
study: approach
for: segment

checks:
  altitude_allows_reception:
    cite: Vol 1 323c(6)
    says: A remote altimeter setting raises a minimum reception altitude by its whole adjustment.
    when: given(leg.reception_altitude)
    let:
      needed: leg.reception_altitude + final_altimeter_adjustment
    must: leg.altitude >= needed
    else: "{leg.altitude} is below the {needed} that reception needs."
    examples:
      - given: {leg: {path: TF, altitude: 3000 ft, reception_altitude: 2900 ft}, final_altimeter_adjustment: 110 ft}
        expect: fail
      - given: {leg: {path: TF, altitude: 3000 ft, reception_altitude: 2900 ft}, final_altimeter_adjustment: 100 ft}
        expect: pass
