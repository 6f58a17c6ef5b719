# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What an airway study states, beyond what any procedure can. A leg's `altitude` is its minimum en route altitude.
study: airway
root: procedure

records:
  procedure:
    fields:
      routes: {type: list of route, required: true, says: "The airways, by name: an IF leg, and a TF leg to each fix."}
      holds: {type: list of hold, default: [], says: "The holding patterns on them, by name."}

  route:
    fields:
      rnav: {type: boolean, default: false, shared: true, says: "Whether it is an area navigation (Q or T) route."}

  leg:
    fields:
      obstacle_clearance_altitude: {type: ft, says: The MOCA to check.}
      turn_altitude: {type: ft, says: The minimum turning altitude (MTA) for turns on to the leg.}
      reception_altitude: {type: ft, says: The lowest altitude with navigation signals and communications.}
      airspace_floor: {type: ft, says: "The base of controlled airspace, above sea level."}
      signal_gaps: {type: list of signal_gap, default: [], says: Where course guidance is lacking at the MEA.}
      gap_reason: {type: text, says: The operational requirement for an MEA with such a gap.}
      altitude_step: {type: boolean, default: false, says: Whether its MEA is a step that was made to shorten a gap.}
      crossing_airway: {type: boolean, default: false, says: Whether the crossing navaid marks the fix by another airway.}
      over_water_report: {type: boolean, default: false, says: Whether the fix is only a reporting point far over water.}
      outbound_variation: {type: variation, says: "Leaving an NDB, the variation at the variation point."}
      inbound_variation: {type: variation, says: "Reaching an NDB, the variation at the variation point."}

  signal_gap:
    fields:
      start: {type: NM, least: 0 NM, required: true, says: Measured from the start of the leg.}
      length: {type: NM, least: 0 NM, required: true}
