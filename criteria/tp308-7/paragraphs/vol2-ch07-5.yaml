# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 2 7.5: {title: Missed approach section 2, state: administrative}
  Vol 2 7.5.1: {title: Splay and slopes}
  Vol 2 7.5.2: {title: Straight missed approach}
  Vol 2 7.5.3: {title: First turn}
  Vol 2 7.5.4: {title: Turn at an altitude}
  Vol 2 7.5.5: {title: Turn initiation area}
  Vol 2 7.5.6: {title: Area after the turn begins}
  Vol 2 7.5.7: {title: Turn at a fix}
  Vol 2 7.5.8:
    title: Fly-by first turn
    state: partial
    missing: The 15 degree splays of cases 2 and 3. The area has its full width from the early turn line instead.
  Vol 2 7.5.9:
    title: Obstacles in section 2
    state: partial
    missing: >-
      The path round an inside corner within one leg, and the foot of the perpendicular from a secondary area. Distances
      that are never longer are used.
  Vol 2 7.5.10: {title: Second turn, state: administrative}
  Vol 2 7.5.11: {title: Second turn from a DF leg}
  Vol 2 7.5.12: {title: Second turn from a TF leg}
  Vol 2 7.5.13: {title: Joining wind spirals}
  Vol 2 7.5.14: {title: Wind spirals of the first turn}
  Vol 2 7.5.15: {title: Secondary area outside the turn}
  Vol 2 7.5.16: {title: Wind spirals of the second turn}
  Vol 2 7.5.17: {title: Missed approach climb gradient}
