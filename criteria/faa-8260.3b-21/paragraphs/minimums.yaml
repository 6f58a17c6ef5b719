# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  "3.3.2":
    title: Straight-in visibility (tables only)
    state: partial
    missing: The steps that apply the tables, which are not in the changed pages.
  "3.3.3": {title: Circling visibility, state: source-lost, why: The changed pages end inside the first step; the other steps are not in the document.}
