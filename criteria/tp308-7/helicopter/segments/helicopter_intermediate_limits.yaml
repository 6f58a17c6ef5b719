# yaml-language-server: $schema=../../../../schemas/rules.schema.json
# Volume 5, 113 and 114: what the straight and the arc intermediate share.
study: approach

rules:
  helicopter_turn_at_facility:
    cite: Vol 5 113a
    says: The greatest turn from the intermediate course on to the final.
    reading: It takes the place of Volume 1's 30 deg, which is allowed only where the FAF is the facility.
    value: 60 deg

  usual_helicopter_intermediate:
    cite: Vol 5 113b(1)
    says: A longer intermediate segment needs an operational reason. The optimum is 2 NM.
    value: 5 NM
