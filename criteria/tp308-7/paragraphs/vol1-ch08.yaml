# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 1 800: {title: General, state: administrative}
  Vol 1 801-809: {title: Reserved, state: administrative}
  Vol 1 810: {title: "DF: en route operations"}
  Vol 1 811:
    title: "DF: initial segment"
    state: partial
    missing: The area of the triangular procedure, which is only in the lost Figure 8-1.
  Vol 1 812: {title: "DF: intermediate segment"}
  Vol 1 813: {title: "DF: final segment"}
  Vol 1 814: {title: "DF: missed approach", state: administrative}
  Vol 1 815-819: {title: Reserved, state: administrative}
  Vol 1 820: {title: Transmission interval, state: administrative}
  Vol 1 821-829: {title: Reserved, state: administrative}
  Vol 1 830: {title: Approach minima, state: administrative}
  Vol 1 831-899: {title: Reserved, state: administrative}
