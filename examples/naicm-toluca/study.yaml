# yaml-language-server: $schema=../../schemas/vectoring-chart.schema.json
#
# The sector tables of MITRE's preliminary vectoring chart for NAICM and Toluca (for SENEAM, February 2016).
# Not for navigation. Sectors A, B, L and M, and every altitude, are absent from the text that this was taken from.
#
# Terrain is not included. Run `clearway terrain fetch study.yaml`, or give your own with --terrain.
#
# Each change to the tables is marked "Corrected". The corrections are model-labelled, and not MITRE's or SENEAM's.
# The printed coordinates imply a variation of 7.18E in sectors D, E and F, 6.84E in N and O, and 7.00E elsewhere.
# Those five sectors are drawn by their coordinates alone, with the printed radials as comments. Shared corners are
# left as printed, so slivers remain between neighbours. Two are wide enough to fail as overlaps: F with H, and O with P.
format: 1
kind: vectoring-chart
name: NAICM and Toluca
ruleset: seneam
terrain: [terrain/]
obstacles: []  # the surveys are not published, so the altitudes clear terrain only

radars:  # the variation is not printed: 7E is what most of the corners imply
  NAICM: {position: 19 33 00.00N 099 00 00.00W, variation: 7E, type: ASR, reinforced_mssr: true}
  Toluca: {position: 19 19 11.70N 099 33 07.00W, variation: 7E, type: ASR, reinforced_mssr: true}
adaptation: single-sensor

# ASSUMED, since the document does not give them.
mountainous: true  # it used 1,000 ft of clearance in some sectors, and does not say which
vegetation: 50 ft
airspace_floor: 1200 ft AGL

# Left out for the same reason, so the checks that need them are incomplete: radar and radio coverage (SENEAM),
# and temperatures and data accuracy (TP 308).

sectors:
  - name: C
    radar: NAICM
    boundary:
      - R-330/2 (19 34 50.88N 099 00 49.66W)
      - {along: radial, to: R-330/10 (19 42 14.35N 099 04 08.48W)}
      - {arc: cw, to: R-140/10 (19 24 34.79N 098 54 14.27W)}
      - {along: radial, to: R-140/17 (19 18 41.03N 098 50 12.62W)}
      # Corrected: leg 4 is printed anticlockwise, which sweeps 265° and overlaps sector D.
      - {arc: cw, to: R-235/17 (19 24 58.62N 099 15 52.85W)}
      - {along: radial, to: R-235/2 (19 32 03.44N 099 01 52.18W)}
      # Doubtful, and left as printed: leg 6 sweeps 265°. Either way, the buffer covers the ground inside it.
      - {arc: ccw, to: R-330/2 (19 34 50.88N 099 00 49.66W)}

  - name: D
    radar: NAICM
    boundary:
      - 19 35 13.29N 098 49 40.39W  # R-070/10
      - {along: radial, to: 19 38 58.49N 098 32 06.46W}  # R-070/27
      - {arc: cw, to: 19 16 35.84N 098 37 15.73W}  # R-120/27
      - {along: radial, to: 19 17 48.83N 098 38 56.63W}  # R-120/25
      - {arc: cw, to: 19 11 54.08N 098 45 41.10W}  # R-140/25
      - {along: radial, to: 19 24 33.76N 098 54 16.00W}  # R-140/10
      - {arc: ccw, to: 19 35 13.29N 098 49 40.39W}  # R-070/10

  - name: E
    radar: NAICM
    boundary:
      - 19 11 54.08N 098 45 41.10W  # R-140/25
      - 18 56 09.74N 098 46 03.12W  # R-153/39
      - 18 48 35.08N 098 35 24.27W  # R-145/50
      - {arc: ccw, to: 19 44 00.39N 098 08 19.38W}  # R-070/50
      - {along: radial, to: 19 38 58.49N 098 32 06.46W}  # R-070/27
      - {arc: cw, to: 19 16 35.84N 098 37 15.73W}  # R-120/27
      - {along: radial, to: 19 17 48.83N 098 38 56.63W}  # R-120/25
      - {arc: cw, to: 19 11 54.08N 098 45 41.10W}  # R-140/25

  - name: F
    radar: NAICM
    boundary:
      # Corrected: the first points of legs 1 and 8 are measured from Toluca's radar.
      - Toluca R-144/24 (18 58 06.99N 099 20 50.37W)
      - 18 59 03.16N 099 18 19.07W  # R-200/38
      - {along: radial, to: 19 01 44.03N 099 16 52.58W}  # R-200/35
      # Corrected: leg 3 is printed as a radial, and is not one.
      - 18 56 18.32N 098 46 07.25W
      - 18 56 09.74N 098 46 03.12W  # R-153/39
      - 18 48 35.08N 098 35 24.27W  # R-145/50
      # Corrected: leg 6 is printed anticlockwise, which sweeps 336°.
      # Its end, printed as 18 42 54.3N 098 56 29.8W, is moved 279 m to where the arcs of legs 6 and 7 meet.
      - {arc: cw, to: 18 42 54.49N 098 56 39.30W}  # R-169/50
      # Corrected: leg 7 is printed anticlockwise, which sweeps 352°. Its ends are 50.0 and 55.9 NM from NAICM,
      # and 50.1 and 50.0 NM from Toluca, which is taken as its centre.
      - {arc: cw, centre: Toluca, to: Toluca R-140/50 (18 37 03.77N 099 04 26.55W)}

  - name: G
    radar: NAICM
    boundary:
      - R-200/17 (19 17 47.52N 099 08 09.57W)
      - {along: radial, to: R-200/35 (19 01 40.95N 099 16 46.32W)}
      - 18 56 18.32N 098 46 07.25W
      - R-140/25 (19 11 56.62N 098 45 36.79W)
      - R-140/17 (19 18 41.03N 098 50 12.62W)
      - {arc: cw, to: R-200/17 (19 17 47.52N 099 08 09.57W)}

  - name: H
    radar: NAICM
    boundary:
      - R-235/17 (19 24 58.62N 099 15 52.85W)
      - 19 14 35.16N 099 26 11.46W
      - 19 12 35.11N 099 26 37.88W
      - 19 00 42.62N 099 24 52.23W
      - 18 58 06.94N 099 20 50.48W
      - R-200/38 (18 58 59.82N 099 18 12.28W)
      - {along: radial, to: R-200/17 (19 17 47.52N 099 08 09.57W)}
      - {arc: cw, to: R-235/17 (19 24 58.62N 099 15 52.85W)}

  - name: I
    radar: Toluca
    boundary:
      - R-260/9 (19 18 43.08N 099 42 37.18W)
      - {along: radial, to: R-260/14 (19 18 26.97N 099 47 53.92W)}
      - {arc: cw, to: R-335/14 (19 32 33.58N 099 37 41.85W)}
      - {along: radial, to: R-335/5 (19 23 58.10N 099 34 45.07W)}
      - {arc: cw, to: R-028/5 (19 23 18.36N 099 30 04.98W)}
      - R-118/6 (19 15 44.35N 099 27 55.29W)
      - 19 14 35.16N 099 26 11.46W
      - R-130/9 (19 12 35.14N 099 26 37.85W)
      - {arc: cw, to: R-260/9 (19 18 43.08N 099 42 37.18W)}

  - name: J
    radar: Toluca
    boundary:
      - R-345/35 (19 53 59.09N 099 38 17.15W)
      - 19 53 49.67N 099 33 44.70W
      - 19 25 55.32N 099 14 00.83W
      - 19 24 58.62N 099 15 52.85W
      - 19 14 35.16N 099 26 11.46W
      - R-118/6 (19 15 44.35N 099 27 55.29W)
      - R-028/5 (19 23 18.36N 099 30 04.98W)
      - {arc: ccw, to: R-335/5 (19 23 58.10N 099 34 45.07W)}
      - {along: radial, to: R-335/24 (19 42 06.27N 099 40 58.63W)}

  - name: K
    radar: Toluca
    boundary:
      - R-335/24 (19 42 06.27N 099 40 58.63W)
      - R-320/24 (19 39 23.46N 099 46 58.00W)
      - R-320/35 (19 48 38.46N 099 53 20.04W)
      - R-345/35 (19 53 59.09N 099 38 17.15W)

  - name: N
    radar: Toluca
    boundary:
      - 19 10 19.31N 099 34 54.30W  # R-184/9
      - {along: radial, to: 18 52 34.47N 099 38 28.37W}  # R-184/27
      - {arc: cw, to: 19 17 39.87N 100 01 36.98W}  # R-260/27
      - {along: radial, to: 19 17 53.76N 099 57 23.69W}  # R-260/23
      - {arc: cw, to: 19 19 54.58N 099 57 25.45W}  # R-265/23
      - {along: radial, to: 19 19 38.19N 099 47 54.74W}  # R-265/14
      - {arc: ccw, to: 19 18 24.64N 099 47 53.74W}  # R-260/14
      - {along: radial, to: 19 18 41.58N 099 42 37.07W}  # R-260/9
      - {arc: ccw, to: 19 10 19.31N 099 34 54.30W}  # R-184/9

  - name: O
    radar: Toluca
    boundary:
      - 18 53 32.45N 099 42 18.80W  # R-192/27
      - {along: radial, to: 18 31 40.88N 099 50 06.73W}  # R-192/50
      - {arc: cw, to: 19 16 18.16N 100 25 53.04W}  # R-260/50
      - {along: radial, to: 19 17 39.87N 100 01 36.98W}  # R-260/27
      - {arc: ccw, to: 18 53 32.45N 099 42 18.80W}  # R-192/27

  - name: P
    radar: Toluca
    boundary:
      - R-130/9 (19 12 35.14N 099 26 37.85W)
      - R-150/20 (19 00 42.66N 099 24 52.14W)
      - R-144/24 (18 58 06.99N 099 20 50.37W)
      - R-140/50 (18 37 03.77N 099 04 26.55W)
      # Corrected: leg 4 is printed anticlockwise, which sweeps 308°.
      - {arc: cw, to: R-192/50 (18 31 43.38N 099 50 14.90W)}
      - {along: radial, to: R-192/27 (18 53 33.82N 099 42 23.26W)}
      - {arc: ccw, to: R-184/27 (18 52 35.25N 099 38 32.98W)}
      - {along: radial, to: R-184/9 (19 10 19.58N 099 34 55.85W)}
      - {arc: ccw, to: R-130/9 (19 12 35.14N 099 26 37.85W)}
