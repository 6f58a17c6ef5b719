# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 4.3.14: the ICA from which a leg is reached. A route that the text lets be drawn in several ways has a chain
# of legs for each.
study: departure
for: departure_leg
cite: Vol 2 4.3.14
extends: initial_climb_geometry

records:
  departure_leg:
    fields:
      on_heading: {type: boolean, default: false, says: "The ICA follows the first heading, and not the centreline."}
      as_standard: {type: boolean, default: false, says: The turn on to the first course has the standard construction.}

rules:
  ica_centreline:
    replaces: true
    cite: Vol 2 App B 1b(2)
    says: The line about which the ICA splays.
    gives: track
    cases:
      - when: on_heading
        reading: 4.3.14 puts the ICA on the centreline, and Appendix B about the departure course. Both are evaluated.
        value: track_from(route.ica_centreline.start, opening_leg.coded_bearing, 1 NM)
      - value: route.ica_centreline
