# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 1 500: {title: General, state: administrative}
  Vol 1 501-509: {title: Reserved, state: administrative}
  Vol 1 510: {title: "VOR with FAF: feeder routes", state: administrative}
  Vol 1 511: {title: "VOR with FAF: initial segment", state: administrative}
  Vol 1 512: {title: "VOR with FAF: intermediate segment", state: administrative}
  Vol 1 513: {title: "VOR with FAF: final segment"}
  Vol 1 514: {title: "VOR with FAF: missed approach"}
  Vol 1 515-519: {title: Reserved, state: administrative}
  Vol 1 520: {title: "TACAN and VOR/DME: feeder routes", state: administrative}
  Vol 1 521: {title: "TACAN and VOR/DME: initial segment", state: administrative}
  Vol 1 522: {title: "TACAN and VOR/DME: intermediate segment", state: administrative}
  Vol 1 523: {title: "TACAN and VOR/DME: final segment"}
  Vol 1 524: {title: "TACAN and VOR/DME: missed approach"}
  Vol 1 525-599: {title: Reserved, state: administrative}
