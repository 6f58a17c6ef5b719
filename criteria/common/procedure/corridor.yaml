# yaml-language-server: $schema=../../../schemas/rules.schema.json
# A primary area along a line, with a secondary area on each side. A module that extends this gives `centreline`,
# `stations` (distances along it), and at each station `primary_half_widths` and `secondary_widths`.
study: [approach]
module: corridor_areas
template: true

rules:
  outer_half_widths:
    cite: areas
    says: The distance from the centreline to the outer edge, at each station.
    value: '[item(primary_half_widths, n) + item(secondary_widths, n) for n in steps(1, count(stations), 1)]'

  primary_area:
    cite: areas
    says: The ground over which the full clearance applies.
    report: true
    value: corridor(centreline, stations, primary_half_widths)

  evaluation_area:
    cite: areas
    says: The primary area together with the secondary areas.
    report: true
    value: corridor(centreline, stations, outer_half_widths)

  into_secondary(obstacle):
    cite: areas
    says: How far an obstacle is outside the edge of the primary area.
    let:
      half_width: interpolate(along(obstacle, centreline), stations, primary_half_widths)
    value: max(abeam(obstacle, centreline) - half_width, 0 NM)

  secondary_share(obstacle):
    cite: areas
    says: The share of the secondary area that lies outside an obstacle, from 1 at the inner edge to 0 at the outer.
    let:
      width: max(interpolate(along(obstacle, centreline), stations, secondary_widths), 1 ft)
    value: clamp(1 - into_secondary(obstacle) / width, 0, 1)
