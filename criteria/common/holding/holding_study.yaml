# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What a holding study states, beyond what any procedure can.
study: holding
root: procedure

records:
  procedure:
    fields:
      holds: {type: list of hold, required: true, says: "The holding patterns, by name."}
