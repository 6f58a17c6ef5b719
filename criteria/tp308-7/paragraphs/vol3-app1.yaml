# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 3 App 1 1.0: {title: General, state: administrative}
  Vol 3 App 1 2.0: {title: Acceptable obstacles, state: judgement}
  Vol 3 App 1 2.1: {title: Frangible visual aids, state: judgement}
  Vol 3 App 1 2.2: {title: Navaid and weather equipment}
  Vol 3 App 1 2.2.1: {title: Glide slope antennas}
  Vol 3 App 1 2.3: {title: Aircraft and vehicles as obstacles}
  Vol 3 App 1 2.3.1: {title: Aircraft under the final, state: judgement}
  Vol 3 App 1 2.3.2: {title: Aircraft under the missed approach, state: judgement}
  Vol 3 App 1 2.3.3: {title: Precision obstacle free zone, state: administrative}
  Vol 3 App 1 2.4: {title: Remedies for an unacceptable obstacle, state: judgement}
  Vol 3 App 1 2.4.1: {title: Remove the obstacle, state: judgement}
  Vol 3 App 1 2.4.2: {title: Increase the HATh/visibility, state: judgement}
  Vol 3 App 1 2.4.3: {title: Control of taxiways and roads, state: judgement}
  Vol 3 App 1 2.4.4: {title: Increase the hold line distance, state: judgement}
  Vol 3 App 1 3.0: {title: ILS and MLS critical areas, state: administrative}
  Vol 3 App 1 4.0: {title: Approach light area, state: partial,
    missing: Figure 3 is lost. The study must give the size and slope of the light plane and the inner approach OFZ.}
  Vol 3 App 1 5.0: {title: CAT I, state: administrative}
  Vol 3 App 1 5.1: {title: CAT I obstacle free zone, state: partial,
    missing: The zones are drawn in another document. The study states whether they are clear.}
  Vol 3 App 1 5.2: {title: Lighting requirements, state: administrative}
  Vol 3 App 1 5.3: {title: Minimums, state: administrative}
  Vol 3 App 1 5.4: {title: CAT I evaluations, state: administrative}
  Vol 3 App 1 6.0: {title: CAT II, state: administrative}
  Vol 3 App 1 6.1: {title: OFZ requirements, state: judgement}
  Vol 3 App 1 6.2: {title: Lighting requirements, state: administrative}
  Vol 3 App 1 6.2.1: {title: Approach lights}
  Vol 3 App 1 6.2.2: {title: Touchdown zone lights}
  Vol 3 App 1 6.2.3: {title: Centreline lights}
  Vol 3 App 1 6.2.4: {title: Runway edge lights}
  Vol 3 App 1 6.3: {title: Surface movement control, state: judgement}
  Vol 3 App 1 6.4: {title: Marking and signs, state: judgement}
  Vol 3 App 1 6.5: {title: CAT I without restrictions}
  Vol 3 App 1 6.6: {title: Control tower}
  Vol 3 App 1 6.7: {title: Approach minimums}
  Vol 3 App 1 6.7.1: {title: Radio altimeter height}
  Vol 3 App 1 6.8: {title: Raising CAT II minima}
  Vol 3 App 1 6.8.1: {title: Penetrations on final, state: administrative}
  Vol 3 App 1 6.8.2: {title: No penetration of W or X}
  Vol 3 App 1 6.8.3: {title: Penetrations near the runway}
  Vol 3 App 1 6.9: {title: Missed approach, state: administrative}
  Vol 3 App 1 6.9.1: {title: Section 1}
  Vol 3 App 1 6.9.2: {title: Section 2}
  Vol 3 App 1 7.0: {title: CAT III, state: administrative}
  Vol 3 App 1 7.1: {title: Operations below CAT II, state: administrative}
  Vol 3 App 1 7.1.1: {title: Lighting requirements}
  Vol 3 App 1 7.1.2: {title: Surface movement control, state: judgement}
  Vol 3 App 1 7.2: {title: Minimums}
  Vol 3 App 1 7.2.1: {title: RVR from 700}
  Vol 3 App 1 7.2.2: {title: RVR from 600}
  Vol 3 App 1 7.2.3: {title: RVR below 600}
