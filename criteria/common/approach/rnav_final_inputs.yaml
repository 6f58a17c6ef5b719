# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What a study can state about an RNAV final, and the records that rules make of it.
study: approach

records:
  procedure:
    fields:
      final_alignment_approval: {type: text, says: The approval for a final that meets none of the usual alignments.}
      average_cold_temperature: {type: degC, says: "The airport's average cold temperature (ACT), if it is known."}
      temperature_history: {type: temperature_history, says: The records from which the ACT is worked out.}
      temperature_region:
        type: one of Conus, Alaska, Hawaii
        says: The region whose standard deviation from ISA gives the ACT, where there are no records.

  temperature_history:
    fields:
      current_year: {type: number, required: true, says: The year in which the procedure is designed.}
      years: {type: list of cold_year, required: true, says: Calendar years whose records are complete.}

  cold_year:
    fields:
      year: {type: number, required: true}
      coldest_day: {type: degC, required: true, says: The coldest day of the month with the lowest mean temperature.}

  final_edge:
    says: One edge of a final area, as distances from the course. Rules make these.
    fields:
      stations: {type: list of NM, required: true, says: Distances along the course from the final approach fix.}
      left: {type: list of NM, required: true}
      right: {type: list of NM, required: true}

  lp_segment:
    within: procedure
    says: One leg of the final, as it is protected for LP minima. Rules make these.
    columns: [minimum_altitude, stated_altitude, controlling_obstacle, controlling_clearance]
    fields:
      name: {type: text, required: true}
      leg: {type: leg, required: true}

  sloping_final:
    within: procedure
    says: The whole final under the sloping surface of one line of minima. Rules make these.
    columns: [greatest_penetration, controlling_obstacle]
    fields:
      name: {type: text, required: true}
      line: {type: minima_line, required: true}

  temperature_limit:
    says: A limit on the airport temperature for barometric vertical guidance. Rules make these.
    fields:
      name: {type: text, says: The limit as a report shows it.}
      celsius: {type: degC, required: true}
      fahrenheit: {type: degF, required: true}
      from_isa: {type: delta_degC, required: true, says: "The limit, before rounding, less the airport's ISA."}

  missed_section_1:
    says: The first section of an RNAV missed approach, as the second takes it over. Rules make these.
    fields:
      start_station: {type: NM, required: true, says: "Its start (line CD), along the course from the final approach fix."}
      climb_station: {type: NM, required: true, says: The start of climb (SOC).}
      end_station: {type: NM, required: true, says: Its end (line AB).}
      half_width: {type: NM, required: true, says: The half-width of the primary area at the end.}
      outer_half_width: {type: NM, required: true, says: The distance to the outer edge there.}
      surface: {type: ft, required: true, says: The elevation of the surface there.}
      aircraft_altitude: {type: ft, required: true, says: The altitude of the aircraft there.}
