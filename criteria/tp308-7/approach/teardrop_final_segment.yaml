# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 423 and 623: one leg of the inbound course of a teardrop penetration without a FAF.
study: approach
for: segment
when: phase == "final" and final_kind in ["VOR teardrop", "NDB teardrop"]
cite: Vol 1 423
extends: final_segment

rules:
  primary_clearance(obstacle):
    replaces: true
    cite: Vol 1 423f
    says: The clearance of the final or, before the 10 NM point, that of the part that is treated as initial.
    let:
      is_before_final: along(obstacle, final_course_line) < facility_station - trapezoid_length
    value: adjusted_final_clearance + (clearance_before_final - basic_final_clearance(leg) if is_before_final else 0 ft)

  secondary_clearance(obstacle):
    replaces: true
    cite: Vol 1 423c(1)
    says: The same at the inner edge of the secondary area.
    value: primary_clearance(obstacle)
