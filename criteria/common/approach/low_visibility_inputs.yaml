# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What a study can state for category II and III minima, and about the objects beside its runway.
study: approach

choices:
  object_kind:
    [visual-aid, equipment, wind-sensor, radar-reflector, glide-slope-antenna, end-fire-antenna, localizer-antenna,
    aircraft, vehicle]
  runway_lights: [touchdown-zone, centreline, high-intensity-edge, lead-on-and-off]

records:
  procedure:
    fields:
      ils_class: {type: ils_class, says: "The performance class of the ILS, such as III/E/3, in its three parts."}
      lighting_approval: {type: text, says: The approval of other means in place of category II lighting.}
      aerodrome_review:
        type: text
        says: The finding that the obstacle free zones, markings, signs and surface movement control suit these minima.
      aerodrome_objects:
        type: list of aerodrome_object
        default: []
        says: What certain listed obstacles are, by their ids, so that the criteria can accept them.

  airport:
    fields:
      control_tower: {type: "one of continuous, part-time, none"}

  runway:
    fields:
      centreline_profile:
        type: list of profile_point
        default: []
        says: Elevations of the centreline between its ends, by distance past the threshold.
      approach_profile:
        type: list of profile_point
        default: []
        says: Surveyed elevations of the ground under the course, by distance before the threshold.
      lights:
        type: list of runway_lights
        says: The runway's own lights. Write [] for none.
      inner_approach_zone: {type: threshold_plane, says: The inner approach obstacle free zone.}
      approach_light_plane: {type: threshold_plane, says: The plane of the approach lights.}

  ils_class:
    fields:
      performance: {type: "one of I, II, III", required: true}
      course_to: {type: "one of A, B, C, T, D, E", required: true, says: The point to which the course is good.}
      integrity: {type: number, least: 1, required: true, says: "The level of integrity and continuity, 1 to 4."}

  profile_point:
    fields:
      distance: {type: ft, least: 0 ft, required: true}
      elevation: {type: ft, required: true}

  threshold_plane:
    says: A plane on the extended centreline, which starts at the threshold's elevation.
    fields:
      start: {type: ft, least: 0 ft, required: true, says: How far before the threshold it starts.}
      length: {type: ft, least: 1 ft, required: true}
      width: {type: ft, least: 1 ft, required: true}
      slope: {type: percent, required: true, says: "Its rise outwards. 50:1 is 2 percent."}

  aerodrome_object:
    within: procedure
    keyed: true
    short: kind
    columns: [listed_obstacle, accepted_under]
    fields:
      name: {type: text, required: true, says: Its id in the obstacle files.}
      kind:
        type: object_kind
        required: true
        says: Equipment is a glide slope shelter, or part of a PAR, an RVR or a weather station.
      frangible: {type: boolean, default: false}
      siting: {type: text, says: "The siting standard that it meets or, for traffic, that its taxiway meets."}
      control: {type: text, says: How traffic is kept clear of the final in poor weather.}
      approval: {type: text, says: The approval of a glide slope antenna that is too tall for its place.}
      ground_elevation: {type: ft, says: "For traffic, the highest point of its taxiway, road or rails."}
      design_group: {type: number, least: 1, says: "For an aircraft, its design group, 1 to 6."}
      way: {type: "one of highway, public-road, private-road, railroad", says: What a vehicle travels on.}

  low_visibility_surface:
    within: procedure
    says: A surface by the runway that category II and III minima rest on. Rules make these.
    columns: [controlling_obstacle, greatest_penetration]
    fields:
      name: {type: text, required: true}
      part: {type: "one of A, sides, A1, free-zone, light-plane", required: true}
      plane: {type: threshold_plane}

  low_visibility_penetration:
    within: low_visibility_surface
    says: An obstacle that rises through it. Rules make these.
    columns: [penetrating_obstacle, penetration, clearing_altitude, clearing_range, clearing_gradient]
    fields:
      name: {type: text, required: true}
      intruder: {type: obstacle, required: true}
