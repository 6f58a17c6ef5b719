# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.4.9d and e: one leg of a helicopter's LP final.
study: approach
for: lp_segment
when: is_copter_rnav
cite: Vol 2 8.4.9
extends: lp_final_segment
instead: true

rules:
  area_end:
    replaces: true
    cite: Vol 2 8.4.9d
    says: The area ends ATT past the next fix.
    value: copter_area_end(shape) if is_last_on_final else along_final(leg.end_position) + final_fix_tolerance(shape)

  surface_past_fix(needed, past_fix):
    replaces: true
    cite: Vol 2 8.4.3a(6)
    says: The surface after a fix falls at 3.5:1.
    takes: {needed: ft, past_fix: ft}
    value: copter_identification_surface(leg.previous_leg.altitude, needed, past_fix)
