# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  "10.0": {title: Scope of the chapter, state: administrative}
  "10.0.1": {title: PAR defined, state: administrative}
  "10.0.2": {title: ASR defined, state: administrative}
  "10.1": {title: Instructions for lost communications}
  "10.2": {title: Radar monitoring and radar stepdown fixes, state: judgement}
  "10.3": {title: PAR guidance standard, state: administrative}
  "10.3.1": {title: PAR with failed components, state: administrative}
  "10.3.2": {title: PAR feeder and initial segments, state: administrative}
  "10.3.3": {title: PAR intermediate segment}
  "10.3.4":
    title: PAR final and its lowest height
    state: partial
    missing: The surfaces of Volume 3, which are left to a fallback. A fallback's least height still holds a military DA.
  "10.3.5":
    title: PAR missed approach
    state: partial
    missing: The surfaces of Volume 3, which are left to a fallback.
  "10.3.6": {title: PAR to parallel runways, state: administrative}
  "10.4": {title: Where an ASR approach is allowed}
  "10.4.1": {title: Vectors off a route}
  "10.4.2": {title: Radar patterns}
  "10.4.3": {title: ASR initial segment}
  "10.4.4": {title: ASR intermediate segment}
  "10.4.5": {title: ASR final and recommended altitudes}
  "10.4.6": {title: ASR missed approach point}
