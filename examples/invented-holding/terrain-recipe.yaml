# INVENTED terrain: there is only ocean here. `clearway example` turns this recipe into terrain.tif.
# To try other hills, edit your copy, delete terrain.tif and run `clearway example` again.
centre: 24 00 00N 044 00 00W
reach: 52 NM
plain: 0 ft

# Places are true bearings and miles from the centre. With `to`, a hill is a ridge.
hills:
  - {at: R-260T/14, to: R-060T/3, radius: 13 NM, elevation: 380 ft}     # the coastal plain
  - {at: R-300T/24, to: R-345T/22, radius: 15 NM, elevation: 3400 ft}   # the north-west range
  - {at: R-322T/25, radius: 13 NM, elevation: 6100 ft}
  - {at: R-295T/30, radius: 10 NM, elevation: 4700 ft}
  - {at: R-355T/24, to: R-020T/29, radius: 9 NM, elevation: 2900 ft}
  - {at: R-268T/19, to: R-250T/27, radius: 9 NM, elevation: 2300 ft}    # the hills under the approach
  - {at: R-205T/10, to: R-190T/17, radius: 7 NM, elevation: 900 ft}     # the south cape
  - {at: R-128T/29, radius: 8 NM, elevation: 1500 ft}                   # the volcano's island
  - {at: R-128T/29, radius: 4.5 NM, elevation: 5200 ft}
  - {at: R-105T/35, to: R-098T/38, radius: 2.5 NM, elevation: 600 ft}   # islets
  - {at: R-158T/33, radius: 3 NM, elevation: 700 ft}

# Level out to the radius, and blended into the hills at twice that.
flats:
  - {at: R-260T/0.8, to: R-080T/0.8, radius: 0.8 NM, elevation: 120 ft} # the airport
