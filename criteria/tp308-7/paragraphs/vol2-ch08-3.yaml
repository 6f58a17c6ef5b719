# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 2 8.3: {title: Terminal segments, state: administrative}
  Vol 2 8.3.1: {title: "Layout, lengths and widths"}
