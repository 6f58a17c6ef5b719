# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 2 8.4: {title: Final and visual segments, state: administrative}
  Vol 2 8.4.1: {title: Stepdown fixes and general limits}
  Vol 2 8.4.2: {title: Pointer to the missed approach, state: administrative}
  Vol 2 8.4.3: {title: LNAV final}
  Vol 2 8.4.4: {title: Visual segment to an IFR heliport}
  Vol 2 8.4.5: {title: Reserved, state: administrative}
  Vol 2 8.4.6: {title: Reserved, state: administrative}
  Vol 2 8.4.7: {title: "Point in space, then VFR"}
  Vol 2 8.4.8: {title: Approach to an IFR runway}
  Vol 2 8.4.9: {title: LP final}
