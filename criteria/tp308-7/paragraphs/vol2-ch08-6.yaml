# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 2 8.6: {title: Helicopter departures, state: administrative}
  Vol 2 8.6.1: {title: Pointer to the general section, state: administrative}
  Vol 2 8.6.2: {title: Symbols, state: administrative}
  Vol 2 8.6.3: {title: Reserved, state: administrative}
  Vol 2 8.6.4: {title: Point-in-space departure legs}
  Vol 2 8.6.5: {title: Flat and sloping sections}
  Vol 2 8.6.6: {title: General departure area}
  Vol 2 8.6.7: {title: Restricted departure area}
  Vol 2 8.6.8: {title: Departure surfaces}
  Vol 2 8.6.9: {title: Clearance and climb gradient}
  Vol 2 8.6.10: {title: Distance to an obstacle}
  Vol 2 8.6.11: {title: Visual segment of a restricted departure}
  Vol 2 8.6.12: {title: Ceiling and visibility}
