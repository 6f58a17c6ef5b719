# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 2 7.3: {title: LNAV/VNAV, state: administrative}
  Vol 2 7.3.1: {title: Where Baro-VNAV is allowed}
  Vol 2 7.3.2: {title: Final alignment}
  Vol 2 7.3.3: {title: Final area}
  Vol 2 7.3.4: {title: Final length}
  Vol 2 7.3.5: {title: Final width}
  Vol 2 7.3.6: {title: Origin of the surface}
  Vol 2 7.3.7: {title: Average cold temperature}
  Vol 2 7.3.8: {title: Low temperature limit}
  Vol 2 7.3.9: {title: High temperature limit}
  Vol 2 7.3.10: {title: Slope of the surface}
  Vol 2 7.3.11: {title: Obstacles on final}
  Vol 2 7.3.12: {title: Decision altitude from level clearance}
  Vol 2 7.3.13: {title: Decision altitude from the slope}
  Vol 2 7.3.14: {title: Published decision altitude}
  Vol 2 7.3.15: {title: Distance to the decision point}
  Vol 2 7.3.16: {title: Extent of missed approach section 1}
  Vol 2 7.3.17: {title: Section 1 area}
  Vol 2 7.3.18: {title: Section 1 length}
  Vol 2 7.3.19: {title: Section 1 width}
  Vol 2 7.3.20: {title: Section 1 surface}
