# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  "244": {title: Intermediate segment in a procedure turn (last part only)}
  "245-249": {title: Reserved, state: administrative}
  "250": {title: Final segment defined, state: administrative}
  "251": {title: Reserved, state: administrative}
  "252": {title: Vertical descent angle}
  "253": {title: Visual descent point}
  "254-259": {title: Reserved, state: administrative}
  "260": {title: Circling area and altitude}
  "261": {title: Circling with a sector excluded}
  "262-269": {title: Reserved, state: administrative}
  "270": {title: Missed approach (first part only)}
