# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The direction of an ARINC 424 leg.
study: [approach, airway, departure]
for: leg

rules:
  course_variation:
    cite: courses
    says: The variation of the leg's course. A radial has its navaid's, and a heading or a bearing the airport's.
    cases:
      - when: not is_heading and given(navaid.variation)
        value: navaid.variation
      - value: airport.variation

  coded_bearing:
    cite: courses
    says: The leg's course or heading, made true.
    value: true_course otherwise true_bearing(course, course_variation)

  is_heading:
    cite: courses
    says: Whether the leg is flown on a heading, without course guidance.
    value: path in ["VA", "VD", "VI", "VM", "VR"]
