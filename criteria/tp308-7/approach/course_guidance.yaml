# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 1, 211. An initial on a heading falls under 233, and an intermediate is checked under 240.
study: approach
for: segment
when: phase in ["feeder", "final"] and type not in ["DF", "ASR", "PAR"]

checks:
  guidance_is_positive:
    cite: Vol 1 211
    says: A feeder route and a final have positive course guidance.
    must: not leg.is_heading
    else: A {leg.path} leg is a heading, and a {phase} segment needs course guidance.
