# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What a hold states where no approach surrounds it.
study: [holding, airway]

records:
  hold:
    fields:
      final_fix: {type: fix, names_one_of: fixes, says: "For a hold on a localizer, its final approach fix."}
