# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Cover 1: {title: What the order is for, state: administrative}
  Cover 2: {title: Who receives it, state: administrative}
  Cover 3: {title: When it takes effect, state: administrative}
  Cover 4: {title: Summary of the changes, state: administrative}
