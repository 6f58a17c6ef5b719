# yaml-language-server: $schema=../../schemas/ruleset.schema.json
format: 1
id: faa-8260.3b-21
short_name: faa
authority: Federal Aviation Administration (United States)
document: Order 8260.3B, United States Standard for Terminal Instrument Procedures (TERPS)
edition: Change 21, the changed pages only
effective: 2009-08-27
standing: Superseded. Later editions of FAA Order 8260.3 have replaced this change.

forms:
  vectoring-chart: 7210-9

# The paragraphs that the common rules carry out.
renumber:
  single-sensor layout: 10.2.2
  multi-sensor layout: 10.2.3
  boundaries: 10.2.4
  evaluation area: 10.2.4a
  isolation: 10.2.4b
  clearance: 10.2.5
  mountains: 10.2.5c
  least clearance: 10.2.5b(1)
  airspace: 10.2.7
  dual altitude: 10.2.7
  altitude: 10.2.8
  obstacles: 250
  courses: 250
  segments: 250
  areas: 250
  minima: 250
