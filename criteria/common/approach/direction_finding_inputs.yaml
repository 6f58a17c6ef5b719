# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What an emergency direction finding (DF) approach can state.
study: approach

records:
  procedure:
    fields:
      df_radius: {type: NM, least: 1 NM, says: The operational radius of the DF facility.}
      df_sectors: {type: list of df_sector, default: [], says: The default is one safe altitude over that radius.}
      to_visual_contact_area:
        type: boolean
        default: false
        says: Whether the final leads from the DF facility to a visual contact area, and not to the airport.

  df_sector:
    within: procedure
    says: It runs clockwise between two bearings from the facility. Without them it is the whole circle.
    columns: [minimum_altitude, stated_altitude, controlling_obstacle, controlling_clearance]
    fields:
      name: {type: text, required: true}
      first_bearing: {type: degM}
      last_bearing: {type: degM}
      inner_radius: {type: NM, least: 0 NM, default: 0 NM}
      outer_radius: {type: NM, least: 1 NM, says: The default is the operational radius.}
      altitude: {type: ft}
