# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  "244":
    title: Intermediate segment in a procedure turn (last part only)
    state: partial
    missing: The start is not in the changed pages. The areas of d(3), and e(1) and f, are left to a fallback.
  "245-249": {title: Reserved, state: administrative}
  "250": {title: Final segment defined, state: administrative}
  "251": {title: Reserved, state: administrative}
  "252": {title: Vertical descent angle}
  "253":
    title: Visual descent point
    state: partial
    missing: The 20:1 visual surface of 3.3.2d, which is not in the changed pages.
  "254-259": {title: Reserved, state: administrative}
  "260": {title: Circling area and altitude}
  "261":
    title: Circling with a sector excluded
    state: partial
    missing: The expanded sector of the lost figure 15-2f.
  "262-269": {title: Reserved, state: administrative}
  "270":
    title: Missed approach (first part only)
    state: partial
    missing: The area, whose description breaks off where the changed pages end.
