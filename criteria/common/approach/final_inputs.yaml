# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What a study can state about a non-precision final.
study: approach

records:
  procedure:
    fields:
      has_faf:
        type: boolean
        says: Whether the chart shows a final approach fix. Coded procedures name one even where it does not.
      requires_dme: {type: boolean, default: false, says: Whether the approach may be flown only with DME.}
      minima_without_stepdown:
        type: list of stated_minima
        default: []
        says: The minima for aircraft that cannot identify the last stepdown fix.
      stepdown_visibility_gain: {type: text, says: How the stepdown fix lowers the visibility.}

  leg:
    fields:
      excludes_close_obstacles:
        type: boolean
        default: false
        says: Whether existing obstacles just past this FAF or stepdown fix are set aside, as the criteria allow.
