# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, Appendix 1, 4.0 and 5.1: the approach light plane and the obstacle free zones, which every category needs.
study: approach
for: procedure
when: type in ["ILS", "PAR"] and not is_helicopter_par

rules:
  threshold_planes:
    cite: Vol 3 App 1 4.0
    says: The planes before the threshold that the study describes.
    subjects: true
    let:
      zone: low_visibility_surface(name = "inner approach OFZ", part = "free-zone", plane = runway.inner_approach_zone)
      lights: >-
        low_visibility_surface(name = "approach light plane", part = "light-plane", plane = runway.approach_light_plane)
    value: >-
      ([zone] if given(runway.inner_approach_zone) else []) + ([lights] if given(runway.approach_light_plane) else [])

  free_zones_are_met:
    cite: Vol 3 App 1 5.1
    says: Whether the runway meets the aerodrome standards for its obstacle free zones.
    cases:
      - when: given(runway.free_zone_penetrated)
        value: not runway.free_zone_penetrated
      - assumes: The study does not give the runway's free_zone_penetrated, so its obstacle free zones are taken as clear.
        value: "true"

checks:
  free_zones_allow_category_i:
    cite: Vol 3 App 1 5.1
    says: Category I needs clear obstacle free zones. With category II minima, 6.1 and 6.8.3 decide.
    when: not has_category_ii_minima
    must: free_zones_are_met
    else: The study says that an obstacle free zone is penetrated, so the runway does not support category I.
    examples:
      - given: {type: ILS, runway: 36, runways: {36: {threshold: 45N 075W, end: 45.02N 075W, free_zone_penetrated: true}}}
        expect: fail
