# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  "10.0.3": {title: Vectoring chart defined, state: administrative}
  "10.5": {title: What a vectoring chart is for, state: administrative}
  "10.5.1": {title: Chart drawn to true north}
  "10.5.2": {title: "Chart extent, sectors and isolation areas"}
  "10.5.3": {title: "Buffers, clearance and rounding"}
  "10.5.4": {title: Terrain values and the assumed obstacle}
  "10.5.5": {title: Reduced clearance in mountains}
  "10.5.6": {title: Floor of controlled airspace}
