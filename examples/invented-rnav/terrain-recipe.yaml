# INVENTED terrain: there is only ocean here. `clearway example` turns this recipe into terrain.tif.
centre: 22 00 00N 042 00 00W
reach: 45 NM
plain: 0 ft

# Places are true bearings and miles from the centre, which is the threshold. With `to`, a hill is a ridge.
hills:
  - {at: R-180T/1, to: R-360T/9, radius: 7 NM, elevation: 130 ft}       # the coastal plain
  - {at: R-030T/5, to: R-060T/7, radius: 3 NM, elevation: 420 ft}       # the hills under the missed approach
  - {at: R-205T/13, radius: 3 NM, elevation: 900 ft}                    # an island under the western initial segment
  - {at: R-290T/20, to: R-320T/18, radius: 6 NM, elevation: 2700 ft}    # the range that sets the western arrival area

# Level out to the radius, and blended into the hills at twice that.
flats:
  - {at: R-180T/0.8, to: R-360T/1.3, radius: 0.6 NM, elevation: 115 ft} # the airport
