# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Slips in a runway's data that would put every surface in the wrong place. The margins only tell a slip from rounding.
study: [approach, departure]
for: procedure

rules:
  numbered_bearing(strip):
    cite: courses
    says: The bearing that a runway's number stands for. Without a variation it is taken as true.
    takes: {strip: runway}
    gives: degT
    let:
      numbers: >-
        ["01", "02", "03", "04", "05", "06", "07", "08", "09", "10", "11", "12", "13", "14", "15", "16", "17", "18",
        "19", "20", "21", "22", "23", "24", "25", "26", "27", "28", "29", "30", "31", "32", "33", "34", "35", "36"]
      painted: first(n in numbers where any(strip.name in ["{n}{s}", "RW{n}{s}"] for s in ["", "L", "C", "R"]))
      turned: place_of(numbers, painted) * 10 deg
    value: true_bearing(0 degM + turned, airport.variation) otherwise 0 degT + turned

checks:
  runway_points_as_numbered:
    cite: courses
    says: Each runway leads from its threshold to its end in the direction of its number.
    each: r in runways
    let:
      is_drawn: distance(r.threshold, r.end) > 1 ft
    must: >-
      (is_drawn and if_applicable(abs(bearing(r.threshold, r.end) - numbered_bearing(r)) < 90 deg, true))
      or missing("runway {r} does not point the way of its number, so check that its threshold and end are not swapped")
    else: Runway {r} does not point the way of its number.

  airport_is_as_high_as_its_runways:
    cite: courses
    says: The airport elevation is that of the highest point of its runways.
    when: given(airport)
    each: r in runways
    let:
      top: >-
        max(r.threshold_elevation otherwise airport.elevation, r.end_elevation otherwise airport.elevation,
        r.touchdown_zone_elevation otherwise airport.elevation)
    must: >-
      top <= airport.elevation + 20 ft
      or missing("runway {r} reaches {top}, above the airport elevation of {airport.elevation}, so one of them is wrong")
    else: Runway {r} is above the airport elevation.
