# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 3 App 3 1.0: {title: Background, state: administrative}
  Vol 3 App 3 2.0: {title: Terminology, state: administrative}
  Vol 3 App 3 3.0: {title: General}
  Vol 3 App 3 3.1: {title: System components, state: administrative}
  Vol 3 App 3 3.1.1: {title: ILS/MLS}
  Vol 3 App 3 3.1.2: {title: PRM, state: administrative}
  Vol 3 App 3 3.2: {title: Procedure charting, state: administrative}
  Vol 3 App 3 4.0: {title: Feeder and initial}
  Vol 3 App 3 4.1: {title: Altitude selection}
  Vol 3 App 3 4.2: {title: Localizer intercept point}
  Vol 3 App 3 4.3: {title: NTZ}
  Vol 3 App 3 4.4: {title: NOZ}
  Vol 3 App 3 5.0: {title: Intermediate segment}
  Vol 3 App 3 6.0: {title: Final segment, state: administrative}
  Vol 3 App 3 6.1: {title: Runway spacing}
  Vol 3 App 3 6.2: {title: PRM, state: administrative}
  Vol 3 App 3 6.3: {title: NTZ, state: administrative}
  Vol 3 App 3 6.4: {title: NOZ, state: administrative}
  Vol 3 App 3 6.5: {title: Staggered runway thresholds}
  Vol 3 App 3 6.6: {title: Offset course}
  Vol 3 App 3 6.7: {title: Monitor zone, state: administrative}
  Vol 3 App 3 6.7.1: {title: Monitor zone length}
  Vol 3 App 3 6.7.2: {title: Monitor zone width}
  Vol 3 App 3 6.7.3: {title: Monitor zone height}
  Vol 3 App 3 7.0: {title: Minimums}
  Vol 3 App 3 8.0: {title: Missed approach}
  Vol 3 App 3 8.1: {title: NTZ, state: administrative}
  Vol 3 App 3 8.2: {title: NOZ, state: administrative}
