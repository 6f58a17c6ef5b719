# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 6.1.1 and 6.2.3: the RNP values of an approach, and the legs that it may use.
study: approach
module: rnp_values
for: procedure
when: type == "RNP"

rules:
  legs_with_rnp:
    cite: Vol 2 6.1.1b
    says: The legs that are flown to an RNP.
    gives: list of leg
    value: '[l for l in approach_legs where l.is_flown and not l.is_reversal] + rnp_missed_legs'

checks:
  rnp_is_within_its_limits:
    cite: Vol 2 6.1.1b
    says: Each RNP is within Table 6-1-1.
    each: flown in legs_with_rnp
    let:
      least: rnp_table(flown.rnp_flight_part, "minimum")
      greatest: rnp_table(flown.rnp_flight_part, "maximum")
    must: least <= flown.rnp_value <= greatest
    else: "{flown.route_name}{flown.description} has RNP {flown.rnp_value}, outside {least} to {greatest}."

  rnp_is_in_hundredths:
    cite: Vol 2 6.2.3
    says: Each RNP is a whole number of hundredths of a mile.
    each: flown in legs_with_rnp
    must: round_up(flown.rnp_value, 0.01 NM) == round_down(flown.rnp_value, 0.01 NM)
    else: The RNP of {flown.route_name}{flown.description} is not a multiple of 0.01 NM.

  rnp_is_standard:
    cite: Vol 2 6.2.3b
    says: A lower RNP than the standard is used only where the track or the minima need it.
    let:
      lowered: '[l.description for l in legs_with_rnp where l.rnp_value < rnp_table(l.rnp_flight_part, "standard")]'
      listed: join(distinct(lowered), ", ")
    should: count(lowered) == 0
    else: The RNP is below the standard on {listed}.

  rnp_only_falls_before_the_final:
    cite: Vol 2 6.1.1b
    says: Up to the PFAF, the RNP never rises.
    each: >-
      flown in [l for l in legs_with_rnp where l.rnp_flight_part not in ["final", "missed"]
      and if_applicable(not l.next_flown_leg.is_reversal, false)]
    must: flown.next_flown_leg.rnp_value <= flown.rnp_value
    else: "{flown.route_name}the RNP rises from {flown.rnp_value} to {flown.next_flown_leg.rnp_value} at {flown.fix}."

  rnp_is_constant_on_final:
    cite: Vol 2 6.1.1b
    says: The final has one RNP.
    must: all(l.rnp_value == final_rnp for l in final_legs)
    else: The RNP changes within the final. All of it is evaluated at {final_rnp}.

  rnp_only_rises_after_the_threshold:
    cite: Vol 2 6.1.1b
    says: In the missed approach, the RNP never falls.
    each: flown in rnp_missed_legs
    must: flown.rnp_value >= if_applicable(before(rnp_missed_legs, flown).rnp_value, final_rnp)
    else: The RNP falls to {flown.rnp_value} on {flown.description}.

  rnp_legs_are_tf_or_rf:
    cite: Vol 2 6.2.1
    says: Apart from holds, the approach is made of TF and RF legs.
    each: flown in [l for l in approach_legs where l.is_flown]
    must: flown.path in ["TF", "RF", "HA", "HF", "HM"]
    else: An RNP AR approach cannot have a {flown.path} leg.
