# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 3 3.0: {title: Final segment}
  Vol 3 3.1: {title: Alignment}
  Vol 3 3.2: {title: OCS slopes}
  Vol 3 3.2.1: {title: Origin of the surface}
  Vol 3 3.2.2: {title: Raising the glidepath}
  Vol 3 3.3: {title: Precision obstacle free zone, state: administrative}
  Vol 3 3.3.1: {title: Where the POFZ applies}
  Vol 3 3.3.2: {title: Size of the POFZ}
  Vol 3 3.3.3: {title: Notes on the POFZ, state: administrative}
  Vol 3 3.4: {title: W OCS, state: administrative}
  Vol 3 3.4.1: {title: W width}
  Vol 3 3.4.2: {title: W height}
  Vol 3 3.4.3: {title: W OCS penetrations}
  Vol 3 3.5: {title: X OCS, state: administrative}
  Vol 3 3.5.1: {title: X width}
  Vol 3 3.5.2: {title: X height}
  Vol 3 3.5.3: {title: X OCS penetrations}
  Vol 3 3.6: {title: Y OCS, state: administrative}
  Vol 3 3.6.1: {title: Y width}
  Vol 3 3.6.2: {title: Y height}
  Vol 3 3.6.3: {title: Y OCS penetrations}
  Vol 3 3.7: {title: Decision altitude and height}
  Vol 3 3.8: {title: Raising the DA for a penetration}
  Vol 3 3.8.1: {title: Distance to the raised DA}
  Vol 3 3.8.2: {title: Raised DA and HAT}
  Vol 3 3.8.3: {title: Revised lowest HAT}
  Vol 3 3.8.4: {title: The higher of the two HATs}
  Vol 3 3.8.5: {title: Mark and light, state: administrative}
  Vol 3 3.9: {title: Missed approach}
  Vol 3 3.9.1: {title: Sections 1 and 2}
  Vol 3 3.9.2: {title: Reserved, state: administrative}
  Vol 3 3.9.3: {title: Growth of clearance in the climb}
