# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 2 5.1: {title: Terminal arrival area, state: administrative}
  Vol 2 5.1.1: {title: No sector altitude with a TAA}
  Vol 2 5.1.2: {title: The basic T}
  Vol 2 5.1.3: {title: Angle and length of the initial legs}
  Vol 2 5.1.4: {title: No turn at the final fix}
  Vol 2 5.1.5: {title: Hold at the intermediate fix}
  Vol 2 5.1.6: {title: Entry to the missed approach hold}
  Vol 2 5.1.7: {title: The three standard areas}
  Vol 2 5.1.8: {title: Straight-in area}
  Vol 2 5.1.9: {title: Right base area}
  Vol 2 5.1.10: {title: Left base area}
  Vol 2 5.1.11: {title: Choosing area altitudes}
  Vol 2 5.1.12: {title: Sectors and stepdown arcs}
  Vol 2 5.1.13: {title: Sector buffers and clearance}
  Vol 2 5.1.14: {title: Modified layouts}
  Vol 2 5.1.15: {title: Feeders from an airway}
  Vol 2 5.1.16: {title: Containment in controlled airspace}
  Vol 2 5.2: {title: Who handles the paperwork, state: administrative}
