# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 1 400: {title: General}
  Vol 1 401-409: {title: Reserved, state: administrative}
  Vol 1 410: {title: "VOR without FAF: feeder routes", state: administrative}
  Vol 1 411: {title: "VOR without FAF: initial segment", state: administrative}
  Vol 1 412: {title: "VOR without FAF: intermediate segment", state: administrative}
  Vol 1 413: {title: "VOR without FAF: final segment"}
  Vol 1 414: {title: "VOR without FAF: missed approach"}
  Vol 1 415-419: {title: Reserved, state: administrative}
  Vol 1 420: {title: "VOR teardrop: feeder routes", state: administrative}
  Vol 1 421: {title: "VOR teardrop: initial segment", state: administrative}
  Vol 1 422: {title: "VOR teardrop: intermediate segment", state: administrative}
  Vol 1 423: {title: "VOR teardrop: final segment"}
  Vol 1 424: {title: "VOR teardrop: missed approach"}
  Vol 1 425-499: {title: Reserved, state: administrative}
