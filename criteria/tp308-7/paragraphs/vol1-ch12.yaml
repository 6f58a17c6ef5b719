# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 1 1200: {title: General}
  Vol 1 1201: {title: Application, state: administrative}
  Vol 1 1202: {title: Diverse departures}
  Vol 1 1203:
    title: Departure routes
    state: partial
    missing: A DME arc that is joined from a heading, and a direct leg after the first turn. Neither is assessed.
  Vol 1 1204: {title: Reserved, state: administrative}
  Vol 1 1205: {title: Climb gradients}
  Vol 1 1206: {title: End of departure}
  Vol 1 1207: {title: Published information}
  Vol 1 1208: {title: Required minima}
  Vol 1 1209: {title: Visual climb, state: administrative}
  Vol 1 1210: {title: Visual climb area}
  Vol 1 1211: {title: Visual climb altitude}
  Vol 1 1212: {title: Straight departure area}
  Vol 1 1213: {title: Published annotations}
  Vol 1 1214-1299: {title: Reserved, state: administrative}
