# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What the GQS needs of any approach with a glidepath, RNAV included.
study: approach
for: procedure

rules:
  categories_allowed_at(angle):
    cite: Vol 3 2.5
    says: Those of the approach's categories that may fly an angle.
    takes: {angle: deg}
    let:
      slow: any(l.speed <= 80 kt for l in final.legs where given(l.speed) and (l in final_legs or "FAF" in l.role))
    value: '[c for c in categories where angle <= greatest_glidepath_angle(c, slow)]'

  greatest_crossing_height:
    cite: Vol 3 2.6.1b
    says: No crossing height is above this.
    value: 60 ft

  precision_sideways_doubt(obstacle):
    cite: Annex E 1.2a
    says: How far a penetrating obstacle is moved for the accuracy of its data.
    gives: ft
    value: horizontal_adjustment(horizontal_accuracy(obstacle) otherwise 0 ft, "precision")

  precision_upward_doubt(obstacle):
    cite: Annex E 1.2a
    says: How much it is raised.
    gives: ft
    value: vertical_adjustment(vertical_accuracy(obstacle) otherwise 0 ft, "precision")

  is_acceptable(obstacle):
    cite: Vol 3 2.11.1d(2)(b)
    says: Whether the study lists an object as one that the aerodrome standards permit.
    value: obstacle.id in acceptable_obstacles otherwise false

  obstacle_title(obstacle):
    cite: Vol 1 216
    says: A name for an obstacle in a list of penetrations.
    value: obstacle.id otherwise "{obstacle.kind} at {obstacle.position}"
