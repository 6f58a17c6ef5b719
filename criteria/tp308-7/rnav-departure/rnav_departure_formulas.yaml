# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 4.2 and Appendix B. Calculators start again in each chapter, so "4.2-1" is chapter 4's calculator 2-1.

rules:
  climbed_over_round_earth(start, gradient, run):
    cite: Vol 2 4.2.1
    says: The altitude after a steady climb.
    takes: {start: ft, gradient: ft/NM, run: NM}
    gives: ft
    value: (pbn_earth_radius + start) * exp(gradient * run / pbn_earth_radius) - pbn_earth_radius

  projected_departure_altitude(start, run_at_500, run_at_350):
    cite: Vol 2 4.2.1
    says: The highest altitude at a fix, from 500 ft/NM under 10,000 ft and 350 ft/NM above. Step 3 is the leg's cap.
    calculator: 4.2-1
    takes: {start: ft, run_at_500: NM, run_at_350: NM}
    gives: ft
    let:
      low: round_nearest(run_at_500, 1 NM)
      high: round_nearest(run_at_350, 1 NM)
    cases:
      - when: start >= 10000 ft
        value: climbed_over_round_earth(start, 350 ft/NM, high)
      - value: >-
          climbed_over_round_earth(start, 500 ft/NM, low) + climbed_over_round_earth(10000 ft, 350 ft/NM, high)
          - 10000 ft
    examples:
      - {given: {start: 1000 ft, run_at_500: 18.4 NM, run_at_350: 3.5 NM}, expect: 11403.1 ft}
      - {given: {start: 11000 ft, run_at_500: 0 NM, run_at_350: 10 NM}, expect: 14502.1 ft}

  va_leg_length(der_elevation, turn_altitude, gradient):
    cite: Vol 2 4.2.7
    says: The distance in which a climb reaches the altitude that ends a VA leg.
    calculator: 4.2-2
    reading: Both cases are labelled as a specified gradient. The second is the same formula at 200 ft/NM.
    takes: {der_elevation: ft, turn_altitude: ft, gradient: ft/NM}
    gives: NM
    let:
      r: pbn_earth_radius
    value: r * ln((r + turn_altitude) / (r + der_elevation)) / gradient
    examples: [{given: {der_elevation: 1000 ft, turn_altitude: 2000 ft, gradient: 200 ft/NM}, expect: 4.9996 NM}]

  va_termination_altitude(der_elevation, gradient, run):
    cite: Vol 2 4.2.8
    says: The altitude at the end of a VA leg of a given length.
    calculator: 4.2-3
    takes: {der_elevation: ft, gradient: ft/NM, run: NM}
    gives: ft
    value: round_up(climbed_over_round_earth(der_elevation, gradient, run), 100 ft)
    examples: [{says: 2000.07 ft., given: {der_elevation: 1000 ft, gradient: 200 ft/NM, run: 5 NM}, expect: 2100 ft}]

  rnav_departure_clearance(top, start, outside_primary):
    cite: Vol 2 4.2.10
    says: Steps 2 and 3. The required obstacle clearance (ROC).
    calculator: 4.2-4 ROC
    reading: The minus sign of step 2 is lost. The second case, also labelled primary, is that of the secondary area.
    takes: {top: ft, start: ft, outside_primary: ft}
    gives: ft
    let:
      h: top - start
    value: round_up(h * (1 / 0.76 - 1) - outside_primary / 12, 1 ft)
    examples:
      - {given: {top: 2000 ft, start: 1000 ft, outside_primary: 0 ft}, expect: 316 ft}
      - {given: {top: 2000 ft, start: 1000 ft, outside_primary: 1200 ft}, expect: 216 ft}

  rnav_departure_gradient(top, start, run, outside_primary):
    cite: Vol 2 4.2.10
    says: Step 4. The climb gradient that gives that clearance.
    calculator: 4.2-4
    takes: {top: ft, start: ft, run: NM, outside_primary: ft}
    gives: ft/NM
    let:
      r: pbn_earth_radius
      cleared: top + rnav_departure_clearance(top, start, outside_primary)
    value: round_up(r * ln((r + cleared) / (r + start)) / max(run, 1 ft), 1 ft/NM)
    examples: [{given: {top: 2000 ft, start: 1000 ft, run: 5 NM, outside_primary: 0 ft}, expect: 264 ft/NM}]

  rnav_gradient_termination(top, start, outside_primary):
    cite: Vol 2 4.2.10
    says: Step 5. The altitude at which that gradient ends.
    calculator: 4.2-4 termination
    takes: {top: ft, start: ft, outside_primary: ft}
    gives: ft
    value: round_up(top + rnav_departure_clearance(top, start, outside_primary), 100 ft)
    examples: [{given: {top: 2000 ft, start: 1000 ft, outside_primary: 0 ft}, expect: 2400 ft}]

  ica_end_elevation(start, length, slope):
    cite: Vol 2 App B 1b(3)
    says: The elevation of the surface at the end of the initial climb area (ICA).
    calculator: B-1
    takes: {start: ft, length: ft, slope: number}
    gives: ft
    value: start + length / slope
    examples: [{given: {start: 1000 ft, length: 2 NM, slope: 40}, expect: 1303.81 ft}]

  clearway_surface_start(toda, tora, der_elevation):
    cite: Vol 2 App B 2
    says: The elevation at which the surface starts, at the end of a clearway.
    calculator: B-2
    reading: The divisor is printed as "c80". It is 80, the 1.25 percent slope of a clearway.
    takes: {toda: ft, tora: ft, der_elevation: ft}
    gives: ft
    value: (toda - tora) / 80 + der_elevation
    examples: [{given: {toda: 9000 ft, tora: 8000 ft, der_elevation: 100 ft}, expect: 112.5 ft}]

  departure_primary_elevation(run, origin):
    cite: Vol 2 App B 2b(1)
    says: The elevation of the primary surface.
    calculator: B-3
    reading: The distance has slipped out of the numerator. The prose gives a slope of 40 to 1.
    takes: {run: ft, origin: ft}
    gives: ft
    value: run / 40 + origin
    examples: [{given: {run: 8000 ft, origin: 100 ft}, expect: 300 ft}]

  departure_secondary_elevation(primary, outside_primary):
    cite: Vol 2 App B 2b(2)
    says: The elevation of the secondary surface, from that of the primary surface abeam.
    calculator: B-4
    reading: The formula is lost. The prose gives a rise of 12 to 1 from the edge of the primary area.
    takes: {primary: ft, outside_primary: ft}
    gives: ft
    value: primary + outside_primary / 12
    examples: [{given: {primary: 300 ft, outside_primary: 1200 ft}, expect: 400 ft}]
