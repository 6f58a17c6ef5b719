# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: approach
for: procedure

rules:
  final_half_width(position):
    cite: Vol 1 250
    says: The half-width of the primary area of the final, abeam a position.
    gives: NM
    value: not_assessed("Vol 1 250 is not encoded")

  final_secondary_width(position):
    cite: Vol 1 250
    says: The width of its secondary area there.
    gives: NM
    value: not_assessed("Vol 1 250 is not encoded")

  final_clearance:
    cite: Vol 1 250
    says: The primary clearance of the last final segment, with its adjustments.
    gives: ft
    value: not_assessed("Vol 1 250 is not encoded")

  final_obstacle_altitude:
    cite: Vol 1 250
    says: The altitude that the last final segment requires, before rounding.
    gives: ft
    value: not_assessed("Vol 1 250 is not encoded")

  allows_straight_in:
    cite: Vol 1 250
    says: Whether the alignment and the descent allow straight-in minima.
    gives: boolean
    value: not_assessed("Vol 1 250 is not encoded")
