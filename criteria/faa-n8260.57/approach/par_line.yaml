# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 10.3.4 and 10.3.5: the minima of a precision approach radar. Its surfaces are those of Volume 3.
study: approach
for: line_of_minima
when: line == "PAR"

rules:
  least_par_height:
    cite: 10.3.4
    says: The least height of the decision altitude.
    report: true
    value: 200 ft if operator == "civil" else 100 ft
    examples:
      - {expect: 200 ft}
      - {given: {operator: army}, expect: 100 ft}

  missed_approach_criteria:
    cite: 10.3.5
    says: The ILS missed approach that applies at this height.
    report: true
    cases:
      - when: so_far(height) >= 200 ft
        value: '"category I"'
      - value: '"category II"'
    examples:
      - {given: {height: 200 ft}, expect: category I}
      - {given: {height: 199 ft}, expect: category II}

checks:
  par_height_is_allowed:
    cite: 10.3.4
    says: The decision altitude is no lower than that.
    when: authorized(published_altitude)
    must: height >= least_par_height
    else: A height of {height} is below the least of {least_par_height}.
    examples:
      - {given: {published_altitude: 299 ft, height: 199 ft}, expect: fail}
      - {given: {published_altitude: 200 ft, height: 100 ft, operator: navy}, expect: pass}
