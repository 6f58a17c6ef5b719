# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: [approach, airway, departure]

records:
  leg:
    fields:
      design_bank:
        type: deg
        least: 1 deg
        says: The bank for which the turn at the leg's fix is designed, where it is not the standard one.
