# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What a holding study states, beyond what any procedure can.
study: holding
root: procedure

records:
  procedure:
    fields:
      holds: {type: list of hold, required: true, says: "The holding patterns, by name."}

  hold:
    fields:
      final_fix: {type: fix, names_one_of: fixes, says: "For a hold on a localizer, its final approach fix."}
