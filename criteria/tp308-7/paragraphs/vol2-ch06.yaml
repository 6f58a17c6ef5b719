# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 2 6.1: {title: RNP AR basics, state: administrative}
  Vol 2 6.1.1: {title: Design concept and RNP values}
  Vol 2 6.1.2: {title: Authority and related criteria, state: administrative}
  Vol 2 6.1.3: {title: Pointer to procedure names, state: administrative}
  Vol 2 6.1.4: {title: Lowest visibility}
  Vol 2 6.1.5: {title: "Pointer to speed, radius and bank", state: administrative}
  Vol 2 6.1.6: {title: Turn anticipation distance}
  Vol 2 6.1.7: {title: Pointer to visibility minima, state: administrative}
  Vol 2 6.2: {title: Terminal segments, state: administrative}
  Vol 2 6.2.1: {title: Choice of leg type}
  Vol 2 6.2.2: {title: Layout and turn at the final fix}
  Vol 2 6.2.3: {title: Segment width}
  Vol 2 6.2.4: {title: Segment length}
  Vol 2 6.2.5: {title: Descent gradient limits}
  Vol 2 6.2.6: {title: Computing the descent gradient}
  Vol 2 6.2.7: {title: Clearance by segment}
  Vol 2 6.2.8: {title: TF leg defined, state: administrative}
  Vol 2 6.2.9: {title: Fly-by turn between TF legs}
  Vol 2 6.2.10: {title: RF leg}
  Vol 2 6.2.11: {title: Change of RNP value}
  Vol 2 6.2.12: {title: Intermediate clearance in the cold}
  Vol 2 6.3: {title: Final segment, state: administrative}
  Vol 2 6.3.1: {title: Where an RNP final is allowed}
  Vol 2 6.3.2: {title: Reserved, state: administrative}
  Vol 2 6.3.3: {title: Glidepath angle and crossing height}
  Vol 2 6.3.4: {title: High temperature limit}
  Vol 2 6.3.5: {title: Low temperature limit}
  Vol 2 6.3.6: {title: Turns on final}
  Vol 2 6.3.7: {title: Alignment and the final fix}
  Vol 2 6.3.8: {title: Final fix on a TF leg}
  Vol 2 6.3.9: {title: Final fix on an RF leg}
  Vol 2 6.3.10: {title: Coordinates of a final fix on an arc}
  Vol 2 6.3.11:
    title: Final area and surface
    state: partial
    missing: >-
      The visual segment's identification surface, which the document names but does not define. What a wingspan limit
      gains is recorded by the designer, not worked out.
  Vol 2 6.3.12: {title: Obstacles and the decision altitude}
  Vol 2 6.3.13: {title: Surface along an RF final}
  Vol 2 6.4: {title: Missed approach, state: administrative}
  Vol 2 6.4.1: {title: Assumptions and constructions}
  Vol 2 6.4.2: {title: Leg types allowed}
  Vol 2 6.4.3: {title: Splay to RNP 1}
  Vol 2 6.4.4: {title: Missed approach below RNP 1}
  Vol 2 6.4.5: {title: Missed approach surfaces}
  Vol 2 6.4.6: {title: Clearing a penetration}
  Vol 2 6.5: {title: Vertical error budget, state: administrative}
  Vol 2 6.5.1: {title: How the errors combine}
  Vol 2 6.5.2: {title: Random errors}
  Vol 2 6.5.3: {title: Bias errors}
  Vol 2 6.5.4: {title: Worked budget and its fixed values}
  Vol 2 6.5.5: {title: Slope of the surface}
  Vol 2 6.5.6: {title: Origin of the surface}
