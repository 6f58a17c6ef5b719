# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 6.2.3, 6.2.9 and 6.2.10: the shapes that every RNP segment is made of.
study: approach
module: rnp_area_formulas

rules:
  rnp_corridor(track, rnp):
    cite: Vol 2 6.2.10
    says: The ground beside a track. Along an RF leg its edges are arcs about the same centre.
    takes: {rnp: NM}
    gives: area
    value: corridor(track, [0 NM, track.length], [rnp_half_width(rnp), rnp_half_width(rnp)])

  rnp_fly_by_area(corner, inbound, change, radius, rnp):
    cite: Vol 2 6.2.9a
    says: Step 3. The inner boundary of a fly-by turn is an arc whose radius is the turn's and 1 RNP.
    takes: {corner: position, inbound: degT, change: deg, radius: NM, rnp: NM}
    gives: area
    cases:
      - when: abs(change) > 135 deg
        value: not_assessed("no fly-by area can be drawn for a turn of {abs(change)}")
      - value: fly_by_inner_area(corner, inbound, change, rnp_half_width(rnp) + radius + rnp, rnp_half_width(rnp))

  rnp_greatest_turn(altitude):
    cite: Vol 2 6.2.9a
    says: The greatest change of course at a fly-by fix, with its tolerance.
    takes: {altitude: ft}
    value: 70.03 deg if altitude > 19500 ft else 90.03 deg
    examples:
      - {given: {altitude: 19500 ft}, expect: 90.03 deg}
      - {given: {altitude: 19600 ft}, expect: 70.03 deg}

  rnp_greatest_arc_bank(rnp, category):
    cite: Vol 2 6.2.10
    says: The greatest bank on an RF leg above 500 ft, by the fastest category (7.1.11a).
    takes: {rnp: NM}
    value: 15 deg if category in ["A", "B"] else rnav_greatest_bank(500 ft, rnp)
    examples:
      - {given: {rnp: 0.3 NM, category: B}, expect: 15 deg}
      - {given: {rnp: 0.3 NM, category: C}, expect: 20 deg}
