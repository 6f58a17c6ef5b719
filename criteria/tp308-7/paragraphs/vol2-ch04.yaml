# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 2 4.1: {title: Departures in general, state: administrative}
  Vol 2 4.1.1: {title: Scope of the chapter, state: administrative}
  Vol 2 4.1.2: {title: Choice of fixes, state: judgement}
  Vol 2 4.1.3: {title: Placing a fix}
  Vol 2 4.1.4: {title: Turn angle at a fix}
  Vol 2 4.1.5: {title: Shortest VA and VI legs}
  Vol 2 4.1.6: {title: Shortest other legs}
  Vol 2 4.1.7: {title: Full width of a leg}
  Vol 2 4.1.8: {title: Naming and charting, state: administrative}
  Vol 2 4.2: {title: Calculations, state: administrative}
  Vol 2 4.2.1: {title: Projected altitude}
  Vol 2 4.2.2: {title: Pointer to true airspeed, state: administrative}
  Vol 2 4.2.3: {title: Pointer to tailwind, state: administrative}
  Vol 2 4.2.4: {title: Pointer to turn radius, state: administrative}
  Vol 2 4.2.5: {title: Pointer to bank angles, state: administrative}
  Vol 2 4.2.6: {title: Pointer to turn anticipation, state: administrative}
  Vol 2 4.2.7: {title: Length of a VA leg}
  Vol 2 4.2.8: {title: Altitude at the end of a VA leg}
  Vol 2 4.2.9: {title: Pointer to an outside VA-DF tool, state: administrative}
  Vol 2 4.2.10: {title: "Clearance, climb gradient and where it ends"}
  Vol 2 4.3: {title: Areas, state: administrative}
  Vol 2 4.3.1: {title: When a turn is constructed}
  Vol 2 4.3.2: {title: Largest course change}
  Vol 2 4.3.3: {title: Fly-by turns, state: administrative}
  Vol 2 4.3.4: {title: Expansion at a fly-by turn}
  Vol 2 4.3.5: {title: Fly-over turns, state: administrative}
  Vol 2 4.3.6: {title: Inside of a fly-over turn}
  Vol 2 4.3.7: {title: Outside of a fly-over turn}
  Vol 2 4.3.8: {title: Fly-by then fly-over, state: administrative}
  Vol 2 4.3.9: {title: Fly-over then fly-by, state: administrative}
  Vol 2 4.3.10: {title: Fly-over turn to a DF leg}
  Vol 2 4.3.11: {title: End of the initial climb area}
  Vol 2 4.3.12: {title: VA legs}
  Vol 2 4.3.13: {title: VI legs}
  Vol 2 4.3.14: {title: Area of a VA or VI leg}
  Vol 2 4.3.15: {title: Parts of a VA-DF area}
  Vol 2 4.3.16: {title: VA-DF turn under 90 degrees}
  Vol 2 4.3.17: {title: VA-DF turn from 90 to 180 degrees}
  Vol 2 4.3.18: {title: VA-DF turn from 180 degrees}
  Vol 2 4.3.19: {title: Standard VI-CF turn}
  Vol 2 4.3.20: {title: Shortest VI-CF turn}
  Vol 2 4.3.21: {title: Inside of the shortest VI-CF turn}
  Vol 2 4.3.22: {title: Outside of the shortest VI-CF turn}
  Vol 2 4.3.23: {title: Joining the en route width, state: administrative}
  Vol 2 4.3.24: {title: Joining at full width}
  Vol 2 4.3.25: {title: Joining at less than full width}
  Vol 2 4.3.26: {title: Departure altitude}
  Vol 2 4.3.27:
    title: Where the evaluation ends
    state: partial
    missing: A climb in a hold is assessed in a holding study, and nothing after a hold or a vector is assessed.
  Vol 2 4.4: {title: Assessment, state: administrative}
  Vol 2 4.4.1: {title: Distance to an obstacle}
  Vol 2 4.4.2: {title: Clearance in primary and secondary areas}
  Vol 2 4.4.3: {title: Published climb gradient}
  Vol 2 4.4.4: {title: Pointer to climb in hold, state: administrative}
  Vol 2 4.5: {title: VA-DF leg length, state: administrative}
  Vol 2 4.5.1: {title: What the analysis is for, state: administrative}
  Vol 2 4.5.2: {title: Earliest turn point}
  Vol 2 4.5.3: {title: Latest turn point}
  Vol 2 4.5.4: {title: Test of each turn point}
