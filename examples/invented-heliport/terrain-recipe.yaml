# INVENTED terrain: there is only ocean here. `clearway example` turns this recipe into terrain.tif.
centre: 24 00 00N 044 00 00W
reach: 28 NM
plain: 0 ft

# Places are true bearings and miles from the centre, which is the heliport. With `to`, a hill is a ridge.
hills:
  - {at: R-180T/1, to: R-360T/9, radius: 7 NM, elevation: 130 ft}       # the coastal plain
  - {at: R-010T/5, to: R-030T/9, radius: 3 NM, elevation: 420 ft}       # the hills under the missed approach
  - {at: R-205T/13, radius: 3 NM, elevation: 900 ft}                    # an island beside the approach

# Level out to the radius, and blended into the hills at twice that.
flats:
  - {at: R-180T/0.8, to: R-360T/1.3, radius: 0.6 NM, elevation: 115 ft} # the town
