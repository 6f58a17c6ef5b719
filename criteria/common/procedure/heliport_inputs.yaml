# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What a procedure for helicopters can state. At a heliport, `airport` gives its name, reference point and variation.
study: [approach, holding, airway, departure]
for: procedure

records:
  procedure:
    fields:
      helicopter_only: {type: boolean, default: false, says: Whether only helicopters may fly it (COPTER).}
      heliport: {type: heliport, says: "The landing area, where it is not a runway."}
      point_in_space:
        type: boolean
        default: false
        says: Whether instrument flight ends or starts at a point in space, away from the landing area.
      nearby_heliports:
        type: list of heliport
        default: []
        says: Other landing areas that a point in space serves.

  heliport:
    keyed: true
    says: A landing area for helicopters.
    fields:
      name: {type: text, default: the heliport}
      position: {type: position, required: true, says: The centre of the landing area.}
      elevation: {type: ft, required: true, says: The highest elevation in the landing area.}
      length: {type: ft, least: 0 ft, says: Its length along the approach or the departure.}
      width: {type: ft, least: 0 ft}
      approach_lights: {type: text, says: "The system's usual name, such as HALS, or none."}
