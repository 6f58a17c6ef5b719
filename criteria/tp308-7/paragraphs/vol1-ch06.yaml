# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 1 600: {title: General}
  Vol 1 601-609: {title: Reserved, state: administrative}
  Vol 1 610: {title: "NDB without FAF: feeder routes", state: administrative}
  Vol 1 611: {title: "NDB without FAF: initial segment", state: administrative}
  Vol 1 612: {title: "NDB without FAF: intermediate segment", state: administrative}
  Vol 1 613: {title: "NDB without FAF: final segment"}
  Vol 1 614: {title: "NDB without FAF: missed approach"}
  Vol 1 615-619: {title: Reserved, state: administrative}
  Vol 1 620: {title: "NDB teardrop: feeder routes", state: administrative}
  Vol 1 621: {title: "NDB teardrop: initial segment", state: administrative}
  Vol 1 622: {title: "NDB teardrop: intermediate segment", state: administrative}
  Vol 1 623: {title: "NDB teardrop: final segment"}
  Vol 1 624: {title: "NDB teardrop: missed approach"}
  Vol 1 625-699: {title: Reserved, state: administrative}
