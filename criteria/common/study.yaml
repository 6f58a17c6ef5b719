# yaml-language-server: $schema=../../schemas/rules.schema.json
# What a study of any kind can state.
records:
  study:
    fields:
      format: {type: text, required: true, says: "The version of the study format, which is 1."}
      kind: {type: text, required: true, says: "The kind of study, such as vectoring-chart."}
      name: {type: text, says: The title of the study. The default is the file's name.}
      ruleset: {type: text, says: "An id, a short name (faa, seneam, tp308) or a folder."}
      fallback: {type: text, says: A ruleset that lends the rules which the study's own refers to and lacks.}
      terrain:
        type: list of terrain_file
        required: true
        says: Terrain files or folders. The first that has a value wins.
      sea: {type: list of zone, says: "Areas of sea, where terrain files need have no value."}
      obstacles:
        type: list of obstacle_file
        required: true
        says: "Obstacle files. Write [] to say that there are none."
      waivers: {type: list of waiver, says: Deviations from the criteria.}

  terrain_file:
    short: path
    fields:
      path: {type: path, required: true, says: "A file or folder, relative to the study."}
      unit: {type: "one of m, ft", says: The unit of the heights.}
      vertical_datum: {type: "one of sea-level, ellipsoid", says: What the heights are measured from.}
      geoid_height: {type: m, says: "For ellipsoid heights, the lowest height of the geoid in the area."}
      coarse_accepted: {type: text, says: Why this terrain is accepted although it is coarse.}

  obstacle_file:
    short: path
    fields:
      path: {type: path, required: true, says: "A file, archive or folder, relative to the study."}
      unit: {type: "one of m, ft", says: The unit of heights that do not state one.}
      columns: {type: list of column, says: "For each of Clearway's column names, the file's own heading."}

  column:
    keyed: true
    short: heading
    fields:
      name: {type: text, required: true}
      heading: {type: text, required: true}

  zone:
    says: A named piece of ground.
    fields:
      name: text
      boundary: {type: area, required: true}

  accuracy:
    fields:
      horizontal: {type: ft, least: 0 ft, required: true}
      vertical: {type: ft, least: 0 ft, required: true}

  waiver:
    says: A deviation from one check. It needs approval until one is recorded.
    fields:
      check: {type: text, required: true, says: "The name of the check, as results give it."}
      subject: {type: text, says: The name of the sector or other subject. The default is the study as a whole.}
      reason: {type: text, required: true}
      approval: {type: text, says: The reference of the approval.}
