# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 2 8.2: {title: Helicopter RNAV basics, state: administrative}
  Vol 2 8.2.1: {title: Precision of calculations}
  Vol 2 8.2.2: {title: Rounding of recorded values}
  Vol 2 8.2.3: {title: Degrees and the nautical mile}
  Vol 2 8.2.4: {title: Unit conversions}
  Vol 2 8.2.5: {title: Constants and the earth's radius}
  Vol 2 8.2.6: {title: Order of operations, state: administrative}
  Vol 2 8.2.7: {title: Datums in which the data is given, state: administrative}
  Vol 2 8.2.8: {title: "Geodesics, loci and heights"}
  Vol 2 8.2.9: {title: Along-track tolerance}
  Vol 2 8.2.10: {title: Procedure name}
  Vol 2 8.2.11: {title: Segment widths}
  Vol 2 8.2.12: {title: Turn radius}
  Vol 2 8.2.13: {title: "Fly-over, fly-by and RF turns"}
  Vol 2 8.2.14: {title: Descent gradient}
  Vol 2 8.2.15: {title: Feeder segment}
  Vol 2 8.2.16: {title: Initial segment}
  Vol 2 8.2.17: {title: Intermediate segment}
  Vol 2 8.2.18: {title: Position of the final fix}
  Vol 2 8.2.19: {title: Same fixes on one chart}
  Vol 2 8.2.20: {title: Missed approach lines and slope}
