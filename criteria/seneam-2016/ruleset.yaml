# yaml-language-server: $schema=../../schemas/ruleset.schema.json
format: 1
id: seneam-2016
short_name: seneam
authority: Servicios a la Navegación en el Espacio Aéreo Mexicano (SENEAM)
document: Minimum Vectoring Altitude Chart Development Guidelines, prepared by MITRE
edition: February 2016
effective: 2016-02-01
standing: >-
  Not approved by the DGAC. These guidelines only prepare the way for an official document, and have no official
  standing themselves.

extends: faa-8260.3b-21
inherits: [vectoring-chart]

# Where the guidelines say what Change 21 says, its rules are kept under these paragraphs.
renumber:
  10.0.2a: 4.2.1a(1)
  10.0.2b: 4.2.1a(2)
  10.2.2: "3.2"
  10.2.3: "3.3"
  10.2.4: "4.2"
  10.2.4a: "4.2"
  10.2.4a(1): 4.2.1a(1)
  10.2.4a(2): 4.2.1a(2)
  10.2.4b: "4.3"
  10.2.4b(1)(a): 4.3.1a(1)
  10.2.4b(2)(a): 4.3.1b(1)
  10.2.5: 4.4.1
  10.2.5a: 4.4.1a
  10.2.5b: 4.4.4
  10.2.5b(1): 4.4.4a
  10.2.5c: 4.4.2
  10.2.6: 4.5.1
  10.2.6a: 4.5.1
  10.2.6b: 4.5.2
  10.2.7: "4.7"
  10.2.8: "4.8"
