# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 3 App 5 1.0: {title: General, state: administrative}
  Vol 3 App 5 1.1: {title: Worksheet without radar}
  Vol 3 App 5 1.2: {title: Scanning radar worksheet, state: source-lost, why: Only its heading survives.}
  Vol 3 App 5 1.3: {title: Precision radar worksheet, state: source-lost, why: Only its heading survives.}
