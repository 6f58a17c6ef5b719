# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What a study can state about its initial and intermediate segments.
study: approach

records:
  procedure:
    fields:
      with_ils: {type: boolean, says: Whether a localizer approach is published together with an ILS.}
