# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 3 App 4 1.0: {title: Background, state: administrative}
  Vol 3 App 4 2.0: {title: Definitions, state: administrative}
  Vol 3 App 4 2.1: {title: Course width}
  Vol 3 App 4 2.2: {title: The assessment defined, state: administrative}
  Vol 3 App 4 2.3: {title: Its surfaces defined, state: administrative}
  Vol 3 App 4 2.4: {title: Penetration defined, state: administrative}
  Vol 3 App 4 2.5: {title: Controlling obstacle}
  Vol 3 App 4 2.6: {title: No transgression zone, state: administrative}
  Vol 3 App 4 2.7: {title: Normal operational zone, state: administrative}
  Vol 3 App 4 3.0: {title: General, state: administrative}
  Vol 3 App 4 3.1: {title: Simultaneous ILS approaches}
  Vol 3 App 4 3.1.1: {title: Loss of standard separation, state: administrative}
  Vol 3 App 4 3.1.2: {title: Zones between the finals, state: administrative}
  Vol 3 App 4 4.0: {title: PAOA evaluation, state: administrative}
  Vol 3 App 4 4.1: {title: Surface 1}
  Vol 3 App 4 4.1.1: {title: Surface 1 length}
  Vol 3 App 4 4.1.2: {title: Surface 1 width}
  Vol 3 App 4 4.1.3: {title: Surface 1 height}
  Vol 3 App 4 4.2: {title: Surface 2, state: administrative}
  Vol 3 App 4 4.2.1: {title: Surface 2 length}
  Vol 3 App 4 4.2.2: {title: Surface 2 width and height}
  Vol 3 App 4 4.3: {title: Surface 3 (category I), state: administrative}
  Vol 3 App 4 4.3.1: {title: Surface 3 length}
  Vol 3 App 4 4.3.2: {title: Surface 3 width}
  Vol 3 App 4 4.3.3: {title: Surface 3 height}
  Vol 3 App 4 4.4: {title: Surface 4 (category II), state: administrative}
  Vol 3 App 4 4.4.1: {title: Surface 4 length}
  Vol 3 App 4 4.4.2: {title: Surface 4 width}
  Vol 3 App 4 4.4.3: {title: Surface 4 height}
  Vol 3 App 4 4.5: {title: List of penetrations}
  Vol 3 App 4 4.6: {title: Acting on penetrations, state: judgement}
