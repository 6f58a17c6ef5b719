# yaml-language-server: $schema=../../../schemas/rules.schema.json
# 3.1.3 asks for radar coverage and gives no method. This is an estimate from the terrain, and sets no altitude.
study: vectoring-chart
for: sector
when: given(radar.antenna_elevation)

rules:
  refraction_factor:
    cite: 3.1.3
    says: The radius of an earth over which radar rays would run straight, as a multiple of the true one.
    assumes: >-
      Radar coverage is estimated by line of sight over bare terrain, in standard refraction (an earth of 4/3 the true
      radius). Buildings, trees and the antenna's beam are left out, so only a flight check can confirm it.
    value: 4 / 3

  line_of_sight_altitude:
    cite: 3.1.3
    says: The lowest increment at which the antenna sees the whole sector over the terrain.
    report: true
    gives: ft
    let:
      lowest: sight_altitude(charted_area, radar.position, radar.antenna_elevation, refraction_factor)
    value: round_up(lowest, altitude_increment)
    examples:
      - says: From 100 ft the radio horizon is 12.3 NM away. In the 27.7 NM beyond it the earth falls 509 ft.
        ground: 0 ft
        given:
          radar: {name: RDR, position: 19.5N 99.5W, antenna_elevation: 100 ft}
          boundary: {circle: 2 NM, centre: 20.1357N 99.5W}
        expect: 600 ft

  radar_shadow:
    cite: 3.1.3
    says: Where the terrain hides an aircraft at the sector's altitude.
    draw: shadow
    value: >-
      out_of_sight(charted_area, radar.position, radar.antenna_elevation, refraction_factor, so_far(charted_altitude))

checks:
  altitude_is_in_sight:
    cite: 3.1.3
    says: The antenna can see an aircraft at the sector's altitude.
    should: charted_altitude >= line_of_sight_altitude
    else: Terrain hides part of the sector at {charted_altitude}. All of it is in sight at {line_of_sight_altitude}.
    examples:
      - given:
          altitude: 9000 ft
          line_of_sight_altitude: 9100 ft
          radar: &radar {name: RDR, position: 19N 99W, antenna_elevation: 7400 ft}
        expect: advice

  stated_coverage_is_in_sight:
    cite: 3.1.3
    says: The terrain bears out the coverage altitude that the study states.
    when: given(coverage_altitude)
    should: altitude_for_coverage >= line_of_sight_altitude
    else: The study states coverage at {coverage_altitude}, but the terrain suggests {line_of_sight_altitude}.
    examples:
      - {given: {coverage_altitude: 9100 ft, line_of_sight_altitude: 9100 ft, radar: *radar}, expect: pass}
      - {given: {coverage_altitude: 9000 ft, line_of_sight_altitude: 9100 ft, radar: *radar}, expect: advice}
