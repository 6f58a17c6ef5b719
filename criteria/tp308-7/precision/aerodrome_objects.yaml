# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, Appendix 1, 2.0 to 2.3 and 4.0: the objects that may penetrate a surface without raising the minima.
study: approach
for: aerodrome_object

rules:
  listed_obstacle:
    cite: Vol 3 App 1 2.0
    says: The object in the obstacle files.
    report: true
    let:
      nearby: '[o for o in listed_obstacles(circle(runway.threshold, 5 NM))]'
      named: '[o for o in nearby where o.id == name otherwise false]'
    value: >-
      first(named) if count(named) == 1
      else missing("{count(named)} listed obstacles within 5 NM of the threshold have the id {name}")

  offset:
    cite: Vol 3 App 1 2.2
    says: Its distance Y from the centreline.
    gives: ft
    value: abeam(listed_obstacle, landing_centreline)

  height:
    cite: Vol 3 App 1 2.2
    says: Its height Z above the centreline abeam it.
    gives: ft
    value: listed_obstacle.elevation - centreline_elevation(along(listed_obstacle, landing_centreline))

  accepted_surfaces:
    cite: Vol 3 App 1 2.0
    says: The surfaces that it may penetrate.
    reading: Table 1 survives only in fragments. An object is accepted only where they or the paragraphs say so.
    gives: list of text
    let:
      by_the_runway: '["A", "B", "C", "D", "A1", "inner approach OFZ"]'
      all_but_y: by_the_runway + ["W", "X"]
    cases:
      - when: kind == "visual-aid"
        cite: Vol 3 App 1 2.1
        value: all_but_y + ["approach light plane"] if frangible and given(siting) else []
      - when: kind == "radar-reflector"
        cite: Vol 3 App 1 2.2
        value: all_but_y if frangible else []
      - when: kind == "end-fire-antenna" and given(siting)
        cite: Vol 3 App 1 2.2.1
        value: all_but_y
      - when: kind == "wind-sensor" and given(siting)
        cite: Vol 3 App 1 2.2
        value: all_but_y
      - when: kind in ["equipment", "wind-sensor"]
        cite: Vol 3 App 1 2.2
        value: all_but_y if (offset >= least_equipment_offset(height) otherwise false) else []
      - when: kind in ["glide-slope-antenna", "end-fire-antenna"] and not if_applicable(has_category_ii_minima, false)
        cite: Vol 3 App 1 2.2.1
        says: For category I any other glide slope antenna is an obstacle.
        value: '[]'
      - when: kind in ["glide-slope-antenna", "end-fire-antenna"]
        cite: Vol 3 App 1 2.2.1
        says: One that is too tall for its place needs a frangible mast and approval. None may be within 250 ft.
        value: >-
          by_the_runway if (offset >= least_antenna_offset(0 ft if frangible and given(approval) else height)
          otherwise false) else []
      - when: kind == "localizer-antenna"
        cite: Vol 3 App 1 4.0
        says: The opposite runway's antenna may stand in the light plane, if it is sited so as not to hide the lights.
        value: '["approach light plane"] if given(siting) else []'
      - cite: Vol 3 App 1 2.3
        says: Traffic counts, unless it is kept clear of the final (2.3.1) or its taxiway meets the standard (2.3.2).
        value: (["W", "X", "Y"] if given(control) else []) + (["B", "C", "D", "A1"] if given(siting) else [])

  accepted_under:
    cite: Vol 3 App 1 2.0
    says: Those surfaces in words.
    report: true
    value: join(accepted_surfaces, ", ") if count(accepted_surfaces) > 0 else "no surface"

  traffic_top:
    cite: Vol 3 App 1 2.3
    says: The elevation that traffic reaches.
    when: kind in ["aircraft", "vehicle"]
    report: true
    gives: ft
    cases:
      - when: kind == "aircraft"
        value: ground_elevation + design_group_tail_height(design_group)
      - cite: Vol 3 App 1 4.0
        reading: Volume 1 allows 10 ft on a private road. The 15 ft that the light plane asks is taken everywhere.
        value: ground_elevation + mobile_obstacle_height(way, 15 ft)

checks:
  traffic_is_listed_at_its_height:
    cite: Vol 3 App 1 2.3
    says: The obstacle files give an aircraft or a vehicle its full height.
    when: kind in ["aircraft", "vehicle"]
    must: listed_obstacle.elevation >= traffic_top
    else: "{name} is listed at {listed_obstacle.elevation}. List it at {traffic_top}."
