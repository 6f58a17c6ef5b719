# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 221b: the safe altitude within 100 NM.
study: approach
for: safe_area
cite: Vol 1 221b
extends: emergency_clearance

rules:
  stated_altitude:
    cite: Vol 1 221b
    says: The altitude that the study gives.
    when: given(safe_altitude.altitude)
    report: true
    value: safe_altitude.altitude

  evaluation_area:
    cite: Vol 1 221b
    says: All within 100 NM of the centre of the aerodrome.
    report: true
    draw: surround
    value: circle(airport.position, 100 NM)

  primary_clearance(obstacle):
    replaces: true
    cite: Vol 1 221b
    says: Only an obstacle in a mountainous region takes that region's clearance. An unstated region takes the greater.
    cases:
      - when: not in_mountains(obstacle)
        value: 1000 ft
      - when: only_in_regions(obstacle, ["eastern-canada"])
        value: 1500 ft
      - value: 2000 ft

  accuracy_class(obstacle):
    replaces: true
    cite: Annex E 1.1b(5)
    says: The row of the accuracy standards, which is looser where the clearance is greater.
    value: '"mountainous" if in_mountains(obstacle) else "initial"'
