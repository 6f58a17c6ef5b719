# yaml-language-server: $schema=../../../schemas/rules.schema.json
# How the sectors fit together.
study: vectoring-chart
for: chart

rules:
  edge_tolerance:
    cite: boundaries
    says: Edges this close are one edge.
    value: 2 m

  sliver_width:
    cite: boundaries
    says: A gap or overlap narrower than this is a slip of the pen, too thin to show on a display.
    value: 0.1 NM

  isolation_areas:
    cite: isolation
    says: The sectors that isolate a feature.
    value: '[s for s in sectors where given(s.isolates)]'

  ordinary_sectors:
    cite: boundaries
    says: The sectors that do not. An isolation area may lie on top of them.
    value: '[s for s in sectors where not given(s.isolates)]'

  charted_ground:
    cite: boundaries
    says: All the ground that the chart covers.
    value: union(s.area for s in sectors)

  overlapping_ground:
    cite: boundaries
    says: The ground that is in two sectors.
    value: overlaps([s.area for s in ordinary_sectors], edge_tolerance)

  open_ground:
    cite: boundaries
    says: The ground between sectors that is in none.
    value: gaps([s.area for s in sectors], edge_tolerance, sliver_width)

  sectors_along(seam):
    cite: boundaries
    says: The names of the sectors that overlap there, or leave it open.
    let:
      compared: ordinary_sectors if seam in overlapping_ground else sectors
      separator: '" and " if count(seam.between) == 2 else ", "'
    value: join([item(compared, place).name for place in seam.between], separator)

  size_of(seam):
    cite: boundaries
    says: How much ground that is, to the precision that is worth printing.
    gives: NM^2
    value: round_nearest(size(seam), 0.1 NM * 0.1 NM)

checks:
  chart_has_a_sector:
    cite: boundaries
    says: The chart has at least one sector.
    must: count(sectors) > 0
    else: The chart has no sectors.

  sectors_do_not_overlap:
    cite: boundaries
    says: No two sectors overlap.
    each: seam in overlapping_ground
    must: not wider_than(seam, sliver_width)
    else: Sectors {sectors_along(seam)} overlap by {size_of(seam)}, round {point_in(seam)}.

  sectors_leave_no_gap:
    cite: boundaries
    says: No ground is left out between sectors.
    each: seam in open_ground
    should: not wider_than(seam, sliver_width)
    else: No sector covers {size_of(seam)} beside {sectors_along(seam)}, round {point_in(seam)}.

  sectors_leave_no_sliver:
    cite: boundaries
    says: Neighbouring sectors share their edges exactly.
    each: seam in overlapping_ground + open_ground
    should: wider_than(seam, sliver_width)
    else: >-
      Sectors {sectors_along(seam)} {"leave a sliver between them" if seam in open_ground else "overlap in a sliver"}
      at {point_in(seam)}.
