# INVENTED terrain: there is only ocean here. `clearway example` turns this recipe into terrain.tif.
centre: 26 00 00N 046 00 00W
reach: 34 NM
plain: 0 ft

# Places are true bearings and miles from the centre, which is the threshold. With `to`, a hill is a ridge.
hills:
  - {at: R-270T/6, to: R-090T/4, radius: 8 NM, elevation: 200 ft}       # the coastal plain
  - {at: R-010T/2.3, radius: 0.9 NM, elevation: 620 ft}                 # the hill in category D's circling area
  - {at: R-310T/12, radius: 4 NM, elevation: 1300 ft}                   # the hills under the arc
  - {at: R-010T/17, to: R-040T/20, radius: 6 NM, elevation: 2500 ft}    # the range that sets the northern MSA
  - {at: R-150T/9, radius: 3 NM, elevation: 700 ft}                     # an island under the missed approach

# Level out to the radius, and blended into the hills at twice that.
flats:
  - {at: R-270T/0.5, to: R-090T/1.3, radius: 0.5 NM, elevation: 195 ft} # the airport
