# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 1 10.0: {title: Scope of the chapter, state: administrative}
  Vol 1 10.0.1: {title: Precision approach radar, state: administrative}
  Vol 1 10.0.2: {title: Surveillance radar, state: administrative}
  Vol 1 10.0.3: {title: Inoperative components, state: administrative}
  Vol 1 10.0.4: {title: Lost communications procedures, state: administrative}
  Vol 1 10.0.5: {title: Pointer to vectoring charts, state: administrative}
  Vol 1 10.1: {title: Radar approaches, state: administrative}
  Vol 1 10.1.1: {title: Radar feeder and initial}
  Vol 1 10.1.2: {title: Radar intermediate}
  Vol 1 10.1.3:
    title: PAR final
    state: partial
    missing: The minima without a glidepath need a second study, of type LOC.
  Vol 1 10.1.4: {title: Radar missed approach}
