# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 3 2.0: {title: General, state: administrative}
  Vol 3 2.1: {title: Data resolution}
  Vol 3 2.2: {title: Procedure identification, state: administrative}
  Vol 3 2.3: {title: Segments before the final}
  Vol 3 2.3.1: {title: Shortest intermediate}
  Vol 3 2.3.2: {title: Intercept angle with a separate DME}
  Vol 3 2.4: {title: Reserved, state: administrative}
  Vol 3 2.5: {title: Steepest glidepaths}
  Vol 3 2.5.1: {title: RNAV glidepath angles}
  Vol 3 2.5.2: {title: VGSI angles}
  Vol 3 2.6: {title: Threshold crossing height, state: administrative}
  Vol 3 2.6.1: {title: CAT I crossing height}
  Vol 3 2.6.2: {title: CAT II and III crossing height}
  Vol 3 2.6.3: {title: Required TCH values}
  Vol 3 2.7: {title: Ground point of intercept}
  Vol 3 2.8: {title: Position of the FPAP}
  Vol 3 2.9: {title: Position of the final fix}
  Vol 3 2.9.1: {title: Distance measuring equipment}
  Vol 3 2.10: {title: Same fixes on one chart}
  Vol 3 2.11: {title: Glidepath qualification surface}
  Vol 3 2.11.1: {title: Extent and height of the GQS}
  Vol 3 2.12: {title: Height of the ILS mast}
