# yaml-language-server: $schema=../../schemas/ruleset.schema.json
format: 1
id: tp308-7
short_name: tp308
authority: Transport Canada and the Department of National Defence
document: TP 308 / GPH 209, Criteria for the Development of Instrument Procedures
edition: Change 7
effective: 2017-01-05
standing: Issued by Transport Canada in January 2017. Check for later changes before use.

forms:
  vectoring-chart: [26-0445, 26-0446]

# The paragraphs that the common rules carry out.
renumber:
  boundaries: Annex B 6b
  single-sensor layout: Annex B 6b
  multi-sensor layout: Annex B 6b
  least clearance: Annex B 4
  isolation: Annex B 2
  airspace: Annex B 2
  evaluation area: Annex B 3
  mountains: Annex B 3
  clearance: Annex B 3
  altitude: Annex B 3
  obstacles: Vol 1 217
  courses: Vol 1 210a
  segments: Vol 1 214
  areas: Vol 1 214
  level surface: Vol 1 202
  minima: Vol 1 310
