# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What a vectoring chart study states: facts and the designer's decisions, never criteria.
study: vectoring-chart
root: chart

records:
  chart:
    says: A minimum vectoring altitude chart.
    fields:
      facility: {type: text, says: The air traffic facility that uses the chart.}
      base_chart: {type: base_chart, says: The chart on which it is drawn.}
      reviewed: {type: date, says: When it was last reviewed.}
      adaptation:
        type: one of single-sensor, multi-sensor
        required: true
        says: Whether a controller's display shows one radar (single-sensor) or several (multi-sensor).
      radars: {type: list of radar}
      points: {type: list of point, says: "Navaids and fixes that boundaries are drawn from."}
      delegated_airspace: {type: area, says: The airspace that the facility controls.}
      airports: {type: list of airport, says: Airports and heliports.}
      assumed_obstacle_exemptions:
        type: list of zone
        says: Areas round airports in which the authority assumes no obstacle on the terrain.
      altimeter_source: {type: altimeter_source}
      terrain_accuracy: {type: accuracy, says: The accuracy of the terrain files.}
      obstacle_accuracy: {type: accuracy, says: The accuracy of obstacles whose file gives none.}
      sectors: {type: list of sector, required: true, says: The sectors and isolation areas.}

  sector:
    within: chart
    says: A part of the chart with one altitude. One that `isolates` a feature is an isolation area.
    columns: [minimum_altitude, altitude, controlling_obstacle, controlling_clearance]
    fields:
      name: {type: text, required: true}
      radar: {type: radar, names_one_of: radars, default: the only one, shared: true, says: The radar that serves it.}
      isolates: {type: isolated_feature}
      boundary:
        type: area
        required_unless: isolates
        says: Its corners, radials and arcs. Only an isolation area may leave this out, to have it built.
      altitude: {type: ft, says: The altitude to check.}
      winter_altitude: {type: ft, says: The altitude to check for the cold months.}
      dual_altitude: {type: dual_altitude}
      mountainous:
        type: list of mountain_zone
        required: true
        shared: true
        says: Write true, false, or the mountainous areas with their regions.
      vegetation: {type: ft, least: 0 ft, shared: true, says: The height of the trees. Write 0 ft for none.}
      precipitous: {type: boolean, shared: true, says: Whether precipitous terrain is a known hazard.}
      precipitous_addition:
        type: ft
        least: 0 ft
        default: 0 ft
        shared: true
        says: Clearance that the designer adds for precipitous terrain.
      reduced_clearance: {type: reduction, shared: true}
      round_assumed_obstacle:
        type: request
        shared: true
        says: A request to round to the nearest increment where an assumed obstacle controls.
      airspace_floor:
        type: list of airspace_zone
        shared: true
        says: The floor of controlled airspace, such as 1200 ft AGL, or areas with their floors.
      reduced_airspace_buffer:
        type: request
        shared: true
        says: The need for an altitude at the floor of controlled airspace, with no margin above it.
      coverage_altitude: {type: ft, shared: true, says: The lowest altitude with radar and radio coverage.}
      radio_coverage_altitude: {type: ft, shared: true, says: "The same for radio alone, where that is higher."}
      remarks: text

  radar:
    keyed: true
    fields:
      name: {type: text, required: true}
      position: {type: position, required: true, says: The position of the antenna.}
      variation: {type: variation, says: "Such as 7E, or WMM 2026-01-01 for the magnetic model on that date."}
      type: {type: "one of ASR, ARSR", says: Terminal (ASR) or en route (ARSR).}
      reinforced_mssr: {type: boolean, default: false, says: Whether it is an approved full-time reinforced MSSR.}
      ramp: {type: boolean, says: Whether it meets Canada's RAMP specification.}
      range: {type: NM, says: Its greatest displayed range.}
      antenna_elevation: {type: ft, says: "Above sea level. With it, coverage is estimated from the terrain."}

  point:
    keyed: true
    short: position
    fields:
      name: {type: text, required: true}
      position: {type: position, required: true}
      variation: {type: variation}

  isolated_feature:
    says: Obstacles, a piece of terrain, or both, that neighbouring sectors need not clear.
    fields:
      obstacles: {type: list of obstacle, default: [], says: Their ids in the obstacle files.}
      zone: {type: area, required_unless: obstacles, says: The outline of the terrain.}
      above: {type: ft, says: The contour from which terrain in the zone belongs to the feature.}
      narrowed: {type: boolean, default: false, says: Whether to build the least area that the criteria allow.}

  airspace_zone:
    short: floor
    fields:
      name: text
      floor: {type: level, required: true, says: "Such as 1200 ft AGL or 14500 ft MSL."}
      boundary: {type: area, says: "The default is everywhere, though not under a higher floor that has a boundary."}

  reduction:
    says: A request for less clearance over mountains.
    fields:
      to: {type: ft, required: true, says: The clearance asked for.}
      reason: {type: text, required: true, says: The terminal route or approach that needs it.}
      approval: {type: text, says: The reference of the approval.}
      intermediate_fix: {type: intermediate_fix, says: The fix of the approach that it serves.}

  intermediate_fix:
    fields:
      position: {type: position, required: true}
      altitude: {type: ft, required: true}

  request:
    fields:
      reason: {type: text, required: true}
      approval: {type: text, says: The reference of the approval.}

  dual_altitude:
    says: A second, lower altitude for vectors below controlled airspace.
    fields:
      altitude: {type: ft, required: true}
      reason: {type: text, required: true}

  airport:
    keyed: true
    fields:
      name: {type: text, required: true}
      obstacle_data: {type: boolean, default: false, says: Whether the obstacle files hold a survey round it.}
      runways: {type: list of runway, default: []}
      helipads: {type: list of position, default: [], says: The centre of each pad.}

  runway:
    fields:
      name: text
      ends: {type: list of position, required: true}
      length: {type: ft, says: The default is the distance between its ends.}

  altimeter_source:
    says: The station whose altimeter setting is used, and its climate.
    fields:
      name: text
      elevation: {type: ft, required: true}
      lowest_mean_minimum: {type: degC, says: The lowest of the monthly means of the daily minimum.}
      lowest_mean: {type: degC, says: The mean temperature of the coldest month.}

  base_chart:
    fields:
      name: {type: text, required: true}
      edition: {type: text, required: true}
      date: {type: date, required: true}
