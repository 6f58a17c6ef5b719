# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 8.2.13c and 8.2.14: the limits that every leg before a helicopter's final shares.
study: approach
template: true

rules:
  turn_before:
    cite: Vol 2 8.3.1
    says: The sharpest turn on to the leg.
    gives: deg
    value: max([0 deg] + [abs(l.rnav_course_change) for l in flown_legs_before])

  copter_arc_bank:
    cite: Vol 2 8.2.13c
    says: The bank that an RF leg needs, without rounding.
    when: leg.path == "RF"
    value: copter_rf_bank(leg.rnav_design_speed(arc_altitude), arc_altitude, airport.elevation, arc_radius)

checks:
  copter_arc_bank_is_allowed:
    cite: Vol 2 8.2.13c
    says: An RF leg needs no more than 20 degrees of bank.
    must: copter_arc_bank <= 20 deg
    else: The leg needs a bank of {copter_arc_bank}, and the limit is 20 deg.

  copter_arc_bank_is_usual:
    cite: Vol 2 8.2.12
    says: It should need no more than the bank of Table 8-2-4.
    should: copter_arc_bank <= leg.rnav_usual_bank
    else: The leg needs a bank of {copter_arc_bank}. One above {leg.rnav_usual_bank} is recorded with the procedure.

  steep_descent_is_approved:
    cite: Vol 2 8.2.15d
    says: A descent of more than 600 ft/NM needs the authorization of Volume 5, 110.
    when: 600 ft/NM < descent_gradient <= 800 ft/NM
    approval: steep_descent_approval
    else: The descent of {descent_gradient} is steeper than 600 ft/NM.
