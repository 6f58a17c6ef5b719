# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 3 App 2 1.0: {title: General, state: administrative}
  Vol 3 App 2 2.0: {title: System components, state: administrative}
  Vol 3 App 2 2.1: {title: An ILS for each runway, state: judgement}
  Vol 3 App 2 2.2: {title: Monitoring radar, state: judgement}
  Vol 3 App 2 3.0: {title: Inoperative components, state: administrative}
  Vol 3 App 2 4.0: {title: Feeder and initial}
  Vol 3 App 2 4.1: {title: Altitude selection, state: administrative}
  Vol 3 App 2 4.1.1: {title: Altitudes for two runways}
  Vol 3 App 2 4.1.2: {title: Altitudes for three runways}
  Vol 3 App 2 4.2: {title: Localizer intercept point}
  Vol 3 App 2 5.0: {title: Intermediate segment}
  Vol 3 App 2 6.0: {title: Final segment, state: administrative}
  Vol 3 App 2 7.0: {title: Spacing of the finals, state: administrative}
  Vol 3 App 2 7.1: {title: Dual approaches}
  Vol 3 App 2 7.2: {title: Triple approaches}
  Vol 3 App 2 7.3: {title: No transgression zone}
  Vol 3 App 2 7.4: {title: Normal operating zone}
  Vol 3 App 2 7.4.1: {title: NOZ for two runways}
  Vol 3 App 2 7.4.2: {title: NOZ for three runways}
  Vol 3 App 2 8.0: {title: Missed approach}
  Vol 3 App 2 8.1: {title: Missed approach for two runways}
  Vol 3 App 2 8.2: {title: Missed approach for three runways}
