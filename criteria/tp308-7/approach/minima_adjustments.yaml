# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 323b to 323d: the additions for a remote altimeter setting, a long final and precipitous terrain.
study: approach
for: procedure

rules:
  altimeter_reference:
    cite: Vol 1 323c
    says: The point from which the distance of an altimeter source is measured.
    gives: position
    cases:
      - when: point_in_space
        cite: Vol 1 323c(5)
        says: On an approach to a point in space, that is the missed approach point.
        value: missed_approach_point
      - value: heliport.position otherwise airport.position

  source_position(altimeter_source):
    cite: Vol 1 323c
    says: Where a source is. A local one is at the airport reference point.
    gives: position
    cases:
      - when: altimeter_source.site == "local"
        value: altimeter_source.position otherwise airport.position
      - value: altimeter_source.position

  elevation_differential(altimeter_source):
    cite: Vol 1 323c(2)
    says: The range of the terrain between that point and the source.
    gives: ft
    value: terrain_differential(altimeter_reference, source_position(altimeter_source))

  altimeter_adjustment(altimeter_source):
    cite: Vol 1 323c
    says: The basic adjustment for a source. One within 5 NM of that point needs none.
    gives: ft
    let:
      range: distance(altimeter_reference, source_position(altimeter_source))
      is_at_airport: altimeter_source.site == "local" and not given(altimeter_source.position)
      source_elevation: airport.elevation if is_at_airport else altimeter_source.elevation
      difference: abs(source_elevation - (heliport.elevation otherwise airport.elevation))
    cases:
      - when: (is_at_airport and not point_in_space and not given(heliport)) or range <= 5 NM
        value: 0 ft
      - when: not given(altimeter_source.adverse_terrain)
        cite: Vol 1 323c(2)
        assumes: The study does not say whether terrain disturbs the pressure, so the greater adjustment is taken.
        value: remote_altimeter_formula(range, max(difference, elevation_differential(altimeter_source)))
      - when: altimeter_source.adverse_terrain
        cite: Vol 1 323c(2)
        reading: The differential is never taken as less than that between the source and the airport themselves.
        value: remote_altimeter_formula(range, max(difference, elevation_differential(altimeter_source)))
      - cite: Vol 1 323c(1)
        value: remote_altimeter_formula(range, difference)

  final_altimeter_adjustment:
    cite: Vol 1 323c
    says: What a remote setting adds to the clearance on final and in circling, or to a decision height.
    gives: ft
    report: true
    cases:
      - when: given(altimeter)
        value: altimeter_adjustment(altimeter)
      - when: point_in_space
        cite: Vol 1 323c(5)
        assumes: The study names no altimeter source, so it is taken to be at the airport reference point.
        value: altimeter_adjustment(altimeter_source(site = "local"))
      - assumes: The study names no altimeter source, so the altitudes hold only for a local one.
        value: 0 ft

  intermediate_altimeter_adjustment:
    cite: Vol 1 323c(3)
    says: The intermediate segment takes as much of 60 percent of that as exceeds 200 ft.
    gives: ft
    value: max(60 percent * final_altimeter_adjustment - 200 ft, 0 ft)
    examples:
      - {printed: true, given: {final_altimeter_adjustment: 420 ft}, expect: 52 ft}
      - {given: {final_altimeter_adjustment: 330 ft}, expect: 0 ft}

  backup_altimeter_addition:
    cite: Vol 1 323c(4)(a)
    says: How much more adjustment the backup source needs than the usual one.
    gives: ft
    cases:
      - when: given(backup_altimeter)
        value: max(altimeter_adjustment(backup_altimeter) - final_altimeter_adjustment, 0 ft)
      - value: 0 ft

  distance_to_landing_surface(position):
    cite: Vol 1 323d
    says: The distance to the nearest point of any runway.
    gives: NM
    value: >-
      min(distance_to(position, track_between(r.threshold, r.end)) for r in runways)
      otherwise missing("the study lists no runways")

  long_final_formula(length):
    cite: Vol 1 323d
    says: 5 ft for each tenth of a mile beyond 6 NM.
    reading: A part of a tenth counts as a whole one.
    takes: {length: NM}
    gives: ft
    value: 5 ft * round_up(max(length - 6 NM, 0 NM), 0.1 NM) / 0.1 NM
    examples:
      - {given: {length: 6 NM}, expect: 0 ft}
      - {given: {length: 7.5 NM}, expect: 75 ft}
      - {given: {length: 6.01 NM}, expect: 5 ft}

  long_final_adjustment:
    cite: Vol 1 323d
    says: The clearance added where the FAF of a non-precision approach is far from the nearest landing surface.
    gives: ft
    cases:
      - when: final_has_faf
        value: long_final_formula(distance_to_landing_surface(final_approach_fix.fix.position))
      - value: 0 ft

  long_final_adjustment_on(leg):
    cite: Vol 1 323d
    says: That addition on one leg of the final. It ends at a stepdown fix within 6 NM of the landing surface.
    gives: ft
    cases:
      - when: >-
          long_final_adjustment > 0 ft and "stepdown" in leg.previous_leg.role
          and distance_to_landing_surface(leg.start_position) <= 6 NM
        value: 0 ft
      - value: long_final_adjustment

  precipitous_base_on_final:
    cite: Vol 1 323b
    says: Annex F's base adjustment for the last leg of the final, over which the MDA or DA applies.
    gives: ft
    value: base_adjustment(combined_interest(last([s for s in segments where s.phase == "final"]).evaluation_area))
