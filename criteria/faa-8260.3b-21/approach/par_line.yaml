# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 10.1.3b(2) and 10.1.5a: the minima of a precision approach radar. Its surfaces are those of Volume 3.
study: approach
for: line_of_minima
when: line == "PAR"

rules:
  least_par_height:
    cite: 10.1.3b(2)
    says: The least height of the decision altitude.
    report: true
    cases:
      - when: operator != "civil"
        value: 100 ft
      - reading: The civil height is that of an ILS, in pages that are lacking. Table 3-5a starts at 200 ft.
        value: 200 ft
    examples:
      - {expect: 200 ft}
      - {given: {operator: army}, expect: 100 ft}

  missed_approach_criteria:
    cite: 10.1.5a
    says: The ILS missed approach that applies at this height.
    report: true
    cases:
      - when: so_far(height) >= 200 ft
        value: '"category I"'
      - when: operator == "navy"
        says: A Navy approach is exempt if it is annotated "Not for Civil Use".
        value: '"category II, or category I if not for civil use"'
      - value: '"category II"'
    examples:
      - {given: {height: 200 ft}, expect: category I}
      - {given: {height: 199 ft}, expect: category II}

checks:
  par_height_is_allowed:
    cite: 10.1.3b(2)
    says: The decision altitude is no lower than that.
    when: authorized(published_altitude)
    must: height >= least_par_height
    else: A height of {height} is below the least of {least_par_height}.
    examples:
      - {given: {published_altitude: 299 ft, height: 199 ft}, expect: fail}
      - {given: {published_altitude: 200 ft, height: 100 ft, operator: navy}, expect: pass}
