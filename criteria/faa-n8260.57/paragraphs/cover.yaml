# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Cover 1: {title: What the notice replaces, state: administrative}
  Cover 2: {title: Who receives it, state: administrative}
  Cover 3: {title: Why it was issued, state: administrative}
  Cover 4: {title: Later publication in the order, state: administrative}
