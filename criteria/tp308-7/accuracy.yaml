# yaml-language-server: $schema=../../schemas/rules.schema.json
# Annex E: the accuracy of obstacle data.
choices:
  accuracy_class: [precision, non-precision, intermediate, initial, mountainous]

rules:
  horizontal_standard(accuracy_class):
    cite: Annex E 1.1b
    says: The horizontal accuracy that needs no adjustment, in rows (1) to (5).
    table:
      rows_by: accuracy_class
      rows: {precision: 20 ft, non-precision: 50 ft, intermediate: 250 ft, initial: 500 ft, mountainous: 1000 ft}

  vertical_standard(accuracy_class):
    cite: Annex E 1.1b
    says: The vertical accuracy that needs no adjustment, in rows (1) to (5).
    table:
      rows_by: accuracy_class
      rows: {precision: 3 ft, non-precision: 20 ft, intermediate: 50 ft, initial: 125 ft, mountainous: 250 ft}

  horizontal_adjustment(accuracy, accuracy_class):
    cite: Annex E 1.2a
    says: How far the controlling obstacle is moved. Data that misses the standard is moved by its whole accuracy.
    takes: {accuracy: ft}
    value: accuracy if accuracy > horizontal_standard(accuracy_class) else 0 ft
    examples:
      - {says: Example 1., printed: true, given: {accuracy: 55 ft, accuracy_class: non-precision}, expect: 55 ft}
      - {says: Example 2., printed: true, given: {accuracy: 20 ft, accuracy_class: precision}, expect: 0 ft}

  vertical_adjustment(accuracy, accuracy_class):
    cite: Annex E 1.2a
    says: How much the controlling obstacle is raised.
    takes: {accuracy: ft}
    value: accuracy if accuracy > vertical_standard(accuracy_class) else 0 ft
    examples:
      - {says: Example 1., printed: true, given: {accuracy: 20 ft, accuracy_class: non-precision}, expect: 0 ft}
      - {says: Example 2., printed: true, given: {accuracy: 2 ft, accuracy_class: precision}, expect: 0 ft}
      - {says: "From 1.2b.", printed: true, given: {accuracy: 15 ft, accuracy_class: precision}, expect: 15 ft}
