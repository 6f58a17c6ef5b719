# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 2 2.1: {title: Receivers assumed, state: administrative}
  Vol 2 2.1.1: {title: Precision of calculations}
  Vol 2 2.1.2: {title: Rounding of recorded values}
  Vol 2 2.1.3: {title: Unit conversions and functions}
  Vol 2 2.1.4: {title: Constants and the earth's radius}
  Vol 2 2.1.5: {title: Symbols and order of operations, state: administrative}
  Vol 2 2.1.6: {title: Datums in which the data is given, state: administrative}
  Vol 2 2.1.7: {title: "Geodesics, loci and heights"}
  Vol 2 2.1.8: {title: Along-track tolerance}
  Vol 2 2.1.9: {title: Pointer to the geodetic standard, state: administrative}
