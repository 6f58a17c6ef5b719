# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 1 700: {title: General, state: administrative}
  Vol 1 701-709: {title: Reserved, state: administrative}
  Vol 1 710: {title: "NDB with FAF: feeder routes", state: administrative}
  Vol 1 711: {title: "NDB with FAF: initial segment", state: administrative}
  Vol 1 712: {title: "NDB with FAF: intermediate segment", state: administrative}
  Vol 1 713: {title: "NDB with FAF: final segment"}
  Vol 1 714: {title: "NDB with FAF: missed approach"}
  Vol 1 715-799: {title: Reserved, state: administrative}
