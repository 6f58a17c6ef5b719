# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 2 7.2: {title: LNAV and LP, state: administrative}
  Vol 2 7.2.1:
    title: Scope and placing the final fix
    state: partial
    missing: >-
      A localizer approach whose missed approach needs RNAV is evaluated under Volume 1, and marked not assessed. The LP
      criteria need a second study.
  Vol 2 7.2.2: {title: Final alignment}
  Vol 2 7.2.3: {title: Alignment for circling}
  Vol 2 7.2.4: {title: LNAV final area}
  Vol 2 7.2.5: {title: LNAV final length}
  Vol 2 7.2.6: {title: LNAV final width}
  Vol 2 7.2.7: {title: LP final area}
  Vol 2 7.2.8: {title: LP final length}
  Vol 2 7.2.9: {title: LP final width}
  Vol 2 7.2.10: {title: Final clearance}
  Vol 2 7.2.11: {title: Stepdown fixes on final}
  Vol 2 7.2.12: {title: Minimum descent altitude}
  Vol 2 7.2.13: {title: Extent of missed approach section 1}
  Vol 2 7.2.14: {title: Section 1 length}
  Vol 2 7.2.15: {title: Section 1 width}
  Vol 2 7.2.16: {title: Section 1 surface}
