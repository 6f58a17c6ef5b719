# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 1 900: {title: Segments before a localizer final}
  Vol 1 901: {title: Localizer without glidepath}
  Vol 1 902: {title: Localizer alignment}
  Vol 1 903: {title: Localizer area}
  Vol 1 904: {title: Localizer clearance}
  Vol 1 905: {title: Descent gradient}
  Vol 1 906: {title: MDA, state: administrative}
  Vol 1 907: {title: Missed approach}
  Vol 1 908-999: {title: Reserved, state: administrative}
