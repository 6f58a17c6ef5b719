# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 2 7.4: {title: "LPV, ILS and GLS finals", state: administrative}
  Vol 2 7.4.1:
    title: Scope and intercept limits
    state: partial
    missing: >-
      GLS. An ILS final after RNAV legs is evaluated under Volume 3, and marked not assessed; the LPV criteria need a
      second study.
  Vol 2 7.4.2: {title: Final area}
  Vol 2 7.4.3: {title: Final alignment}
  Vol 2 7.4.4: {title: Slope of the surface}
  Vol 2 7.4.5: {title: Origin of the surface}
  Vol 2 7.4.6: {title: How obstacles are referred to W, state: administrative}
  Vol 2 7.4.7: {title: W width}
  Vol 2 7.4.8: {title: W height}
  Vol 2 7.4.9: {title: Obstacles against W}
  Vol 2 7.4.10: {title: X surface (heading lost), state: administrative}
  Vol 2 7.4.11: {title: X width}
  Vol 2 7.4.12: {title: Allowance for the rise of X}
  Vol 2 7.4.13: {title: Y surface, state: administrative}
  Vol 2 7.4.14: {title: Y width}
  Vol 2 7.4.15: {title: Allowance for the rise of Y}
  Vol 2 7.4.16: {title: Lowest height above threshold}
  Vol 2 7.4.17: {title: Decision altitude with a clear surface}
  Vol 2 7.4.18: {title: Decision altitude with a penetration}
  Vol 2 7.4.19: {title: Raising the glidepath}
  Vol 2 7.4.20: {title: Raising the crossing height}
  Vol 2 7.4.21: {title: Extent of missed approach section 1}
  Vol 2 7.4.22: {title: Section 1a}
  Vol 2 7.4.23: {title: Section 1b}
  Vol 2 7.4.24: {title: Evaluating section 1, state: administrative}
  Vol 2 7.4.25: {title: Penetration of section 1a}
  Vol 2 7.4.26: {title: Penetration of section 1b}
  Vol 2 7.4.27: {title: Heights at the start of climb}
