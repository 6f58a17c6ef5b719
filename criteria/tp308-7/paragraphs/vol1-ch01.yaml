# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 1 100: {title: What the manual is for, state: administrative}
  Vol 1 101: {title: Relation to ICAO, state: administrative}
  Vol 1 102: {title: Reserved, state: administrative}
  Vol 1 103: {title: Editions cancelled, state: administrative}
  Vol 1 104: {title: Existing procedures, state: administrative}
  Vol 1 105: {title: Kinds of procedure, state: administrative}
  Vol 1 106: {title: Operating minima}
  Vol 1 107: {title: Classes of approach, state: administrative}
  Vol 1 108: {title: HAT and HATh, state: administrative}
  Vol 1 109: {title: Geometric centres, state: administrative}
  Vol 1 110-119: {title: Reserved, state: administrative}
  Vol 1 120: {title: Lowest minima by aerodrome status}
  Vol 1 121: {title: Keeping or cancelling a procedure, state: administrative}
  Vol 1 122-129: {title: Reserved, state: administrative}
  Vol 1 130: {title: Responsibility, state: administrative}
  Vol 1 131: {title: Creating and revising procedures, state: administrative}
  Vol 1 132: {title: Periodic review, state: administrative}
  Vol 1 133-139: {title: Reserved, state: administrative}
  Vol 1 140: {title: Choice of facilities, state: judgement}
  Vol 1 141: {title: Approved deviations, state: judgement}
  Vol 1 142-149: {title: Reserved, state: administrative}
  Vol 1 150: {title: Coordination, state: administrative}
  Vol 1 151: {title: Coordination conflicts, state: administrative}
  Vol 1 152-159: {title: Reserved, state: administrative}
  Vol 1 160: {title: Procedure names, state: administrative}
  Vol 1 161: {title: Straight-in names}
  Vol 1 162: {title: Circling names}
  Vol 1 163: {title: Telling procedures apart}
  Vol 1 164-169: {title: Reserved, state: administrative}
  Vol 1 170: {title: Submission, state: administrative}
  Vol 1 171: {title: Issuance, state: administrative}
  Vol 1 172: {title: Effective date, state: administrative}
  Vol 1 173-179: {title: Reserved, state: administrative}
  Vol 1 180: {title: Amending the manual, state: administrative}
  Vol 1 181: {title: Issuing amendments, state: administrative}
  Vol 1 182-199: {title: Reserved, state: administrative}
