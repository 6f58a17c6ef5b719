# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  "10.0": {title: Scope of the chapter, state: administrative}
  "10.0.1": {title: PAR defined, state: administrative}
  "10.0.2": {title: Lateral clearance by kind of radar}
  "10.0.3": {title: ADS-B (left for a later change), state: administrative}
  "10.1": {title: Where a radar approach is allowed}
  "10.1.1": {title: Feeder and initial segments}
  "10.1.2": {title: Intermediate segment}
  "10.1.3":
    title: PAR final
    state: partial
    missing: >-
      The ILS criteria that it applies are not in the changed pages, and are left to a fallback with their exceptions.
      A fallback's least height still holds a military DA.
  "10.1.4": {title: ASR final and recommended altitudes}
  "10.1.5":
    title: Missed approach
    state: partial
    missing: The surfaces of chapter 2 and Volume 3, which are left to a fallback.
