# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 2 App B 1: {title: Initial climb area}
  Vol 2 App B 2: {title: Departure surface}
