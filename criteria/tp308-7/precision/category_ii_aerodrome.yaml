# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, Appendix 1, 6.1 to 6.7 and 7.1: what categories II and III ask of the aerodrome and the ILS.
study: approach
for: procedure
when: type in ["ILS", "PAR"] and has_category_ii_minima

rules:
  lacking_lights:
    cite: Vol 3 App 1 6.2
    says: The lighting that category II needs and the runway does not have.
    gives: list of text
    value: lacking_approach_lights + lacking_touchdown_lights + lacking_centreline_lights + lacking_edge_lights

  lacking_approach_lights:
    cite: Vol 3 App 1 6.2.1
    says: The approach lights are ALSF-1 or ALSF-2.
    value: '[] if runway.approach_lights in ["ALSF-1", "ALSF-2", "ALSF1", "ALSF2"] else ["ALSF-1 or ALSF-2"]'

  lacking_touchdown_lights:
    cite: Vol 3 App 1 6.2.2
    says: The touchdown zone is lit.
    value: '[] if "touchdown-zone" in runway.lights else ["touchdown zone"]'

  lacking_centreline_lights:
    cite: Vol 3 App 1 6.2.3
    says: So is the centreline.
    value: '[] if "centreline" in runway.lights else ["centreline"]'

  lacking_edge_lights:
    cite: Vol 3 App 1 6.2.4
    says: The edge lights are of high intensity.
    value: '[] if "high-intensity-edge" in runway.lights else ["high intensity edge"]'

  tower_note:
    cite: Vol 3 App 1 6.6
    says: The chart's note where the tower closes.
    when: airport.control_tower == "part-time"
    report: true
    value: '"Procedure not authorized when the control tower is closed."'

checks:
  category_ii_is_on_an_ils:
    cite: Vol 3 App 1 6.7
    says: The approach is an ILS of class II/T/2 or better.
    must: >-
      type == "ILS" and ils_class.performance != "I" and ils_class.course_to in ["T", "D", "E"]
      and ils_class.integrity >= 2
    else: Category II needs an ILS of class II/T/2 or better.

  category_ii_lighting_is_complete:
    cite: Vol 3 App 1 6.2
    says: The runway has that lighting, or other means are approved.
    let:
      names: join(lacking_lights, ", ")
    must: given(lighting_approval) or count(lacking_lights) == 0
    else: "The runway lacks these lights: {names}. Only an approved equivalent can take their place."

  tower_supports_category_ii:
    cite: Vol 3 App 1 6.6
    says: The airport has a control tower.
    must: airport.control_tower != "none"
    else: Categories II and III need a control tower.

  runway_free_zone_is_clear:
    cite: Vol 3 App 1 6.1
    says: The obstacle free zones are clear. Only a measured penetration of the inner approach zone can be allowed for.
    when: type == "ILS" and (runway.free_zone_penetrated otherwise false)
    must: any(count(s.penetrations) > 0 for s in category_ii_surfaces where s.part == "free-zone")
    else: >-
      The study says that an obstacle free zone is penetrated, and no obstacle in the inner approach zone explains it.

  aerodrome_is_reviewed:
    cite: Vol 3 App 1 6.4
    says: The zones (6.1), surface movement control (6.3, 7.1.2), markings and signs meet the aerodrome standards.
    judgement: aerodrome_review
    else: Record that the obstacle free zones, markings, signs and surface movement control suit these minima.

  lowest_range_has_lead_lights:
    cite: Vol 3 App 1 7.1.1
    says: A runway visual range below 600 ft needs lead-on and lead-off lights.
    when: any(m.rvr < 600 ft otherwise false for m in minima)
    must: '"lead-on-and-off" in runway.lights'
    else: An RVR below 600 ft needs lead-on and lead-off lights.
