# yaml-language-server: $schema=../../../schemas/rules.schema.json
# For a ruleset whose charts must reach as far as the radar does.
study: vectoring-chart
for: chart
template: true

checks:
  radar_range_is_stated:
    cite: boundaries
    says: The study gives each radar's range, so that the extent of the chart can be checked.
    should: count(radars) > 0 and all(given(r.range) for r in radars) otherwise false
    else: The study does not give every radar's range, so the extent of the chart is not checked.

  chart_covers_the_radar_range:
    cite: boundaries
    says: The sectors reach the greatest range that the radar displays.
    each: radar in [r for r in radars where given(r.range)] otherwise not_applicable()
    let:
      uncharted: without(circle(radar.position, radar.range), charted_ground)
    must: not wider_than(uncharted, sliver_width)
    else: "{size(uncharted)} within the range of {radar} is in no sector."
