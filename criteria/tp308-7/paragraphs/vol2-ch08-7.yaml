# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 2 8.7: {title: Helicopter LPV, state: administrative}
  Vol 2 8.7.1: {title: Reference point and lowest height}
  Vol 2 8.7.2: {title: Final area}
  Vol 2 8.7.3: {title: W surface}
  Vol 2 8.7.4: {title: X surface}
  Vol 2 8.7.5: {title: Y surface}
  Vol 2 8.7.6: {title: Decision altitude}
  Vol 2 8.7.7: {title: Raising the glidepath}
  Vol 2 8.7.8: {title: Crossing height (does not apply), state: administrative}
  Vol 2 8.7.9:
    title: Missed approach section 1
    state: partial
    missing: Formula 7-12 is lost from the source, so the DA is only a lower bound. The relief of a(1)(b) is not taken.
  Vol 2 8.7.10: {title: Penetration of section 1}
  Vol 2 8.7.11:
    title: Final segment data block
    state: partial
    missing: The CRC, for which the document gives neither the polynomial nor the order of the bits.
