# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Annex A: {title: Glossary, state: administrative}
  Annex B 1: {title: Who prepares a vectoring chart, state: administrative}
  Annex B 2: {title: "Chart extent, sectors and isolation"}
  Annex B 3: {title: "Buffers, clearance and rounding"}
  Annex B 4: {title: Reduced clearance in mountains}
  Annex B 5: {title: Charts for several antennas}
  Annex B 6: {title: "Drawing the chart, cold correction and forms"}
  Annex C 1: {title: Reserved, state: administrative}
  Annex C 2: {title: Reserved, state: administrative}
  Annex C 3: {title: Reserved, state: administrative}
  Annex C 4: {title: Terminal procedures, state: administrative}
  Annex C 4.1: {title: Scope of the RNAV guidance, state: administrative}
  Annex C 4.2: {title: RNAV design and Baro-VNAV limits}
  Annex C 4.3: {title: Notes on RNP charts}
  Annex C 5: {title: Reserved, state: administrative}
  Annex C 6: {title: Reserved, state: administrative}
  Annex C 7: {title: Reserved, state: administrative}
  Annex C 8: {title: Reserved, state: administrative}
  Annex D: {title: Limitation and clearance surfaces compared, state: administrative}
  Annex E 1.0: {title: Why data accuracy matters, state: administrative}
  Annex E 1.1: {title: Accuracy required by segment}
  Annex E 1.2: {title: Adjusting the controlling obstacle}
  Annex F 1.0: {title: Precipitous terrain adjustment}
