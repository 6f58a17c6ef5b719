# yaml-language-server: $schema=../../../schemas/rules.schema.json
# What a leg of an airway or a feeder route can state.
study: [approach, airway]

records:
  fix:
    fields:
      service_range: {type: NM, least: 0 NM, says: How far from a navaid its signal may be used.}

  leg:
    fields:
      changeover:
        type: NM
        least: 0 NM
        says: The changeover point between the navaids that the leg lies between, measured from the one behind.
      route_continues:
        type: boolean
        default: false
        says: On a first or last leg, that the airway goes straight on past its fix.
      terminal_area: {type: boolean, default: false, says: "Whether a route here lies in a terminal area."}

  route_airspace:
    within: segment
    says: The airspace that a segment needs for turns at one altitude. Rules make these.
    fields:
      turning_altitude: {type: ft, required: true}
      with_joining: {type: boolean, default: false, says: Whether it holds the turns from other routes too.}

  segment_end:
    within: segment
    says: One end of a segment of a route. Rules make these.
    fields:
      arrival: {type: leg, required: true, says: The leg that ends at this fix.}
      station: {type: NM, required: true, says: Its distance along the segment.}
      inward: {type: track, required: true, says: "The segment, flown from this end."}
      neighbour: {type: leg, says: The leg that joins it here.}
      arriving: {type: degT, says: The course on which that leg comes to the fix.}
      is_entered: {type: boolean, default: true, says: Whether aircraft enter the segment here.}
      is_terminus: {type: boolean, default: false, says: Whether the route ends here.}
      is_cut_square: {type: boolean, default: false, says: Whether the area stops at the plotted fix.}
