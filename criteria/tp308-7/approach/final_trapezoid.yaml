# yaml-language-server: $schema=../../../schemas/rules.schema.json
# A final area that widens from its facility. A module that extends this gives the full width of the primary area at the
# facility (`near_width`), and `far_width` and `far_secondary` at `trapezoid_length` from it.
study: approach
template: true

rules:
  facility_station:
    cite: Vol 1 250
    says: Where the facility lies along the final approach course.
    value: along_final(facility.position)

  final_width_changes:
    cite: Vol 1 250
    says: The area is narrowest at the facility.
    value: '[facility_station]'

  share_of_trapezoid(station):
    cite: Vol 1 250
    says: How far from the facility a place on the course is, as a share of the trapezoid's length.
    reading: Where the fix error or the runway lies past the end of the trapezoid, it goes on widening.
    takes: {station: NM}
    value: abs(station - facility_station) / trapezoid_length

  chapter_half_width(station):
    cite: Vol 1 250
    says: The primary area widens evenly away from the facility.
    takes: {station: NM}
    value: (near_width + (far_width - near_width) * share_of_trapezoid(station)) / 2

  chapter_secondary_width(station):
    cite: Vol 1 250
    says: The secondary area widens evenly from nothing at the facility.
    takes: {station: NM}
    value: far_secondary * share_of_trapezoid(station)

checks:
  final_is_on_one_course:
    cite: Vol 1 250
    says: The final is flown on one course to or from the facility.
    must: final_is_one_course
    else: The final is not one straight course to or from {facility}, so its area cannot be relied on.
