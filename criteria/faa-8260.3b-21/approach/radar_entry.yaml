# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 10.1.3b(1) and 10.1.4: a radar approach that is reached by vectors.
study: approach
for: procedure
when: type in ["ASR", "PAR"] and count(transitions) == 0
counterparts: [precision_glidepath.vectors_reach_the_glidepath]

checks:
  vectors_reach_the_first_fix:
    cite: 10.1.4
    says: With no segment before it, the first fix is no lower than the highest minimum vectoring altitude.
    let:
      entry: first(final.legs)
    must: entry.altitude >= vectoring_altitude
    else: "{entry.fix} is at {entry.altitude}, which is below the MVA of {vectoring_altitude}."
