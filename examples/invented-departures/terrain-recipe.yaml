# INVENTED terrain: there is only ocean here. `clearway example` turns this recipe into terrain.tif.
centre: 24 00 00N 044 00 00W
reach: 42 NM
plain: 0 ft

# Places are true bearings and miles from the centre. With `to`, a hill is a ridge.
hills:
  - {at: R-270T/8, to: R-090T/3, radius: 10 NM, elevation: 200 ft}      # the coastal plain
  - {at: R-320T/11, to: R-005T/10, radius: 6 NM, elevation: 2300 ft}    # the ridge north of the airport
  - {at: R-200T/16, radius: 5 NM, elevation: 1100 ft}

flats:
  - {at: R-270T/1, to: R-090T/1, radius: 1.2 NM, elevation: 120 ft}     # the airport
