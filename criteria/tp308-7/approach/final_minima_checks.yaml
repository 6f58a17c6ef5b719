# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What the alignment of a final leaves of its minima.
study: approach
for: procedure
when: final_kind not in ["DF", "other"] and not is_copter_rnav

rules:
  straight_in_categories:
    cite: Vol 1 250
    says: The categories that may have straight-in minima.
    report: true
    value: '[c for c in categories where allows_straight_in_for(c)]'

checks:
  final_suits_the_runway:
    cite: Vol 1 250
    says: An approach to a runway is aligned, and long enough, for every category to land straight in.
    when: given(runway)
    should: all(is_lined_up(c) for c in categories)
    else: >-
      The final is {final_runway_angle} from the runway and {abs(centreline_offset(0 ft))} from its threshold. Its
      alignment or length leaves only circling to {[c for c in categories where not is_lined_up(c)]}.

  straight_in_minima_are_authorized:
    cite: Vol 1 250
    says: Straight-in minima are stated only for the categories that may have them.
    when: any(m.line == "straight-in" for m in minima)
    must: >-
      all(allows_straight_in_for(c) for m in minima where m.line == "straight-in"
      for c in (m.categories otherwise categories))
    else: Only circling minima are authorized for {[c for c in categories where not allows_straight_in_for(c)]}.

  circling_final_crosses_airport:
    cite: Vol 1 513a(1)(b)
    says: A final that is not aligned with a runway passes over the landing area.
    when: type != "RNAV" and (not given(runway) or not any(is_lined_up(c) for c in categories))
    must: final_crosses_airport
    else: The final approach course misses the landing area.
