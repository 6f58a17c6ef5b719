# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 2 8.5: {title: Missed approach, state: administrative}
  Vol 2 8.5.1: {title: "Speeds, section 1 and slopes"}
  Vol 2 8.5.2: {title: Straight missed approach}
  Vol 2 8.5.3: {title: First turn}
  Vol 2 8.5.4: {title: Second turn}
  Vol 2 8.5.5: {title: Wind spirals}
  Vol 2 8.5.6: {title: Missed approach climb gradient}
