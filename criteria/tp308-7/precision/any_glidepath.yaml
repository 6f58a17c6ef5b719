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

  shared_excused_ids:
    cite: Vol 3 App 1 2.0
    says: The ids that the study excuses, and that more than one listed obstacle near the approach has.
    gives: list of text
    let:
      excused: distinct(acceptable_obstacles + [c.id for c in charted_obstacles] + [a.name for a in aerodrome_objects])
      nearby: listed_obstacles(circle(runway.threshold otherwise missed_approach_point, 15 NM))
      found: '[o.id for o in [l for l in nearby] where o.id in excused otherwise false]'
    value: '[id for id in excused where count(f in found where f == id) > 1]'

  has_own_id(obstacle):
    cite: Vol 3 App 1 2.0
    says: An id excuses an obstacle only if it names no other.
    value: given(obstacle.id) and obstacle.id not in shared_excused_ids

  is_acceptable(obstacle):
    cite: Vol 3 2.11.1d(2)(b)
    says: Whether the study lists an object as one that the aerodrome standards permit.
    value: (obstacle.id in acceptable_obstacles otherwise false) and has_own_id(obstacle)

  obstacle_title(obstacle):
    cite: Vol 1 216
    says: A name for an obstacle in a list of penetrations.
    value: obstacle.id otherwise "{obstacle.kind} at {obstacle.position}"

checks:
  excused_ids_are_distinct:
    cite: Vol 3 App 1 2.0
    says: Each id that the study excuses names one obstacle.
    each: id in shared_excused_ids
    must: missing("more than one listed obstacle has the id {id}, so none of them is excused")
    else: More than one obstacle has the id {id}.
