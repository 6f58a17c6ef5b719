# yaml-language-server: $schema=../../schemas/ruleset.schema.json
format: 1
id: faa-n8260.57
short_name: faa
authority: Federal Aviation Administration (United States)
document: Notice N 8260.57, Criteria and Guidance for Radar Operations
edition: TERPS chapter 10, as replaced by the notice
effective: 2006-06-08
standing: Superseded. Later editions of FAA Order 8260.3 have replaced this notice.

forms:
  vectoring-chart: 7210-9

# The paragraphs that the common rules carry out.
renumber:
  boundaries: 10.5.2a
  single-sensor layout: 10.5.2b
  multi-sensor layout: 10.5.2c
  isolation: 10.5.2a(1)
  evaluation area: 10.5.3a
  mountains: 10.5.3b
  clearance: 10.5.3b
  altitude: 10.5.3c
  least clearance: 10.5.5a
  airspace: 10.5.6
  dual altitude: 10.5.6
  obstacles: 10.0
  courses: 10.0
  segments: 10.0
  areas: 10.0
  minima: 10.0
