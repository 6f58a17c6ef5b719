# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What every kind of flight procedure can state, in the words of ARINC 424.
study: [approach, holding, airway, departure]

choices:
  category: [A, B, C, D, E]
  fix_type:
    [waypoint, intersection, VOR, VOR/DME, VORTAC, TACAN, DME, NDB, NDB/DME, LOC, LOC/DME, DF, radar, marker, runway]
  fix_role: [IAF, IF, FAF, stepdown, MAP]
  path_terminator: [IF, TF, CF, DF, AF, RF, FA, FC, FD, FM, CA, CD, CI, CR, VA, VD, VI, VM, VR, PI, HA, HF, HM]

records:
  procedure:
    says: An instrument flight procedure.
    fields:
      fixes: {type: list of fix, default: [], says: "Navaids, waypoints and other fixes, by name."}
      airport: {type: airport}
      runways: {type: list of runway, default: [], says: "Each end of every usable runway, by name."}
      categories: {type: list of category, default: [A, B, C, D], says: The aircraft categories that may fly it.}
      mountainous:
        type: list of mountain_zone
        required: true
        says: Write true, false, or the mountainous areas with their regions.
      vegetation: {type: ft, least: 0 ft, says: The height of the trees. Write 0 ft for none.}
      terrain_accuracy: {type: accuracy, says: The accuracy of the terrain files.}
      obstacle_accuracy: {type: accuracy, says: The accuracy of obstacles whose file gives none.}
      surveyed_areas:
        type: list of zone
        default: []
        says: Areas where the obstacle files hold a full survey, which then takes the place of the terrain.
      special_use_airspace:
        type: list of special_use_area
        default: []
        says: Restricted, advisory and danger areas (Class F in Canada), and hazards such as blasting.

  special_use_area:
    fields:
      name: {type: text, required: true}
      boundary: {type: area, required: true}
      ceiling: {type: ft, required: true, says: "Its top, above sea level. It is taken to reach down to the ground."}
      activity: {type: "one of military, training, security, hazard", required: true}
      clearance: {type: ft, least: 0 ft, says: "For security airspace, the clearance that the designer has chosen."}
      authorization: {type: text, says: "For security airspace, the controlling agency's leave to fly through it."}

  fix:
    keyed: true
    short: position
    fields:
      name: {type: text, required: true}
      position: {type: position, required: true}
      type: {type: fix_type, default: waypoint}
      variation: {type: variation, says: "For a navaid, the variation to which its radials are set."}
      elevation: {type: ft}
      course: {type: degM, says: The front course of a localizer.}
      course_width: {type: deg, says: The width of that course.}
      dme_position: {type: position, says: Where the DME is not at the navaid itself.}

  airport:
    fields:
      name: {type: text, required: true}
      position: {type: position, required: true, says: The airport reference point.}
      elevation: {type: ft, required: true}
      variation: {type: variation}

  runway:
    keyed: true
    says: One direction of a runway.
    fields:
      name: {type: text, required: true}
      threshold: {type: position, required: true, says: The landing threshold.}
      end: {type: position, required: true, says: "The far end of the runway, where a departure leaves it."}
      threshold_elevation: {type: ft}
      end_elevation: {type: ft}
      touchdown_zone_elevation: {type: ft}
      displaced_threshold: {type: ft, least: 0 ft, default: 0 ft, says: The length of runway before the threshold.}
      width: {type: ft}
      approach_lights: {type: text, says: "The system's usual name, such as MALSR, or none."}
      vgsi: {type: glidepath, says: The visual glide slope indicator.}

  glidepath:
    fields:
      angle: {type: deg, required: true}
      crossing_height: {type: ft, required: true, says: The threshold crossing height (TCH).}

  route:
    within: procedure
    keyed: true
    short: legs
    fields:
      name: text
      legs: {type: list of leg, required: true}

  leg:
    within: route
    fields:
      path: {type: path_terminator, required: true}
      fix: {type: fix, names_one_of: fixes, says: "Where the leg ends; for FA, FC, FD, FM and PI, where it starts."}
      role: {type: list of fix_role, default: [], says: What that fix is in an approach.}
      fly_over: {type: boolean, default: false}
      navaid: {type: fix, names_one_of: fixes, says: "The navaid that gives the course, or the centre of an AF arc."}
      centre: {type: fix, names_one_of: fixes, says: The centre of an RF arc.}
      course: {type: degM, says: "The course or heading: for a hold the inbound one, for PI the 45 degree one."}
      true_course: {type: degT, says: In place of a magnetic course.}
      radial: {type: degM, says: The radial of the navaid on which a CR or VR leg ends.}
      distance: {type: NM, says: "The length of the leg, its DME distance, or the limit of a PI turn."}
      time: {type: min, says: The length of a holding leg.}
      turn: {type: left_or_right}
      course_reversal:
        type: one of teardrop, two-facilities
        says: The leg runs outbound and ends with a turn on to the course of the next, a CF leg. Its altitude is the
          one at which the turn is completed.
      altitude: {type: ft, says: The lowest altitude on the leg and at its end.}
      highest_altitude: {type: ft}
      speed: {type: kt, says: The greatest indicated airspeed.}
      vertical_angle: {type: deg, says: The coded angle of descent.}
      rnp: {type: NM, least: 0.01 NM, says: The required navigation performance on the leg.}
      precipitous_addition: {type: ft, least: 0 ft, default: 0 ft, says: Clearance added for precipitous terrain.}

  segment:
    within: procedure
    says: One leg as it is flown and protected. Rules make these from the legs.
    columns:
      [minimum_altitude, stated_altitude, controlling_obstacle, controlling_clearance, adjustments, accuracy_adjustment]
    fields:
      name: {type: text, required: true}
      leg: {type: leg, required: true}
      phase: {type: "one of feeder, initial, intermediate, final, departure, airway", required: true}
      protected_as: {type: "one of RNAV, localizer", says: "The other criteria, where a leg is protected a second time."}
