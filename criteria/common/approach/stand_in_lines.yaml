# yaml-language-server: $schema=../../../schemas/rules.schema.json
# For a ruleset that lacks the chapter on minima. Its `lacking` module for lines of minima extends this.
study: approach
template: true

rules:
  has_decision_altitude:
    cite: minima
    says: A line with a glidepath has a DA. The others have an MDA.
    value: line not in ["straight-in", "circling", "LNAV", "LP"]

  stated_altitude:
    cite: minima
    says: The MDA or DA that the study states.
    report: true
    gives: ft
    value: altitude_stated_for(line, category)

  published_altitude:
    cite: minima
    says: The stated altitude or, without one, the lowest that the criteria allow.
    gives: ft
    value: if_applicable(stated_altitude, minimum_altitude)

  height:
    cite: minima
    says: Its height above the threshold or, for circling, the airport.
    report: true
    gives: ft
    value: published_altitude - (airport.elevation if line == "circling" else runway.threshold_elevation)

checks:
  stated_altitude_is_high_enough:
    cite: minima
    says: The stated MDA or DA is not below the lowest that the criteria allow.
    when: applies(stated_altitude)
    must: stated_altitude >= minimum_altitude
    else: "{stated_altitude} is too low: the line needs {minimum_altitude}."
