# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 3 2.9: {title: Position of the precision final fix, state: source-lost, why: Only the last lines of the formula's legend survive.}
  Vol 3 2.9.1: {title: DME fix in place of the outer marker}
  Vol 3 2.10: {title: Same fixes on one chart}
  Vol 3 2.11: {title: Glidepath qualification surface}
  Vol 3 2.11.1: {title: Extent and height of that surface}
  Vol 3 2.12: {title: Height of the ILS mast}
