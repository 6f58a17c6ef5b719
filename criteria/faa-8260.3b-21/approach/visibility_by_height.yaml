# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Table 3-5a, by the height above the threshold (HATh). Its three kinds of column are three tables here.
study: approach

rules:
  range_by_height(height, lighting_class):
    cite: 3.3.2
    says: The runway visual range (RVR), where the table gives one.
    takes: {height: ft}
    table:
      rows_by: height
      columns_by: lighting_class
      columns: [FALS, IALS, BALS, NALS]
      rows:
        200 ft:                   [1800 ft, 2600 ft, 3000 ft, 4000 ft]
        above 200 ft to 210 ft:   [1800 ft, 2600 ft, 3000 ft, 4000 ft]
        above 210 ft to 220 ft:   [1800 ft, 2600 ft, 3500 ft, 4000 ft]
        above 220 ft to 230 ft:   [1800 ft, 2600 ft, 3500 ft, 4000 ft]
        above 230 ft to 240 ft:   [1800 ft, 2800 ft, 3500 ft, 4000 ft]
        above 240 ft to 250 ft:   [1800 ft, 2800 ft, 3500 ft, 4000 ft]
        above 250 ft to 260 ft:   [1800 ft, 2800 ft, 3500 ft, 4000 ft]
        above 260 ft to 280 ft:   [2000 ft, 3000 ft, 3500 ft, 4500 ft]
        above 280 ft to 300 ft:   [2200 ft, 3000 ft, 4000 ft, 4500 ft]
        above 300 ft to 320 ft:   [2400 ft, 3500 ft, 4000 ft, 4500 ft]
        above 320 ft to 340 ft:   [2600 ft, 3500 ft, 4500 ft, 5000 ft]
        above 340 ft to 360 ft:   [3000 ft, 4000 ft, 4500 ft, 5500 ft]
        above 360 ft to 380 ft:   [3500 ft, 4000 ft, 5000 ft, 5500 ft]
        above 380 ft to 400 ft:   [3500 ft, 4500 ft, 5000 ft, 6000 ft]
        above 400 ft to 420 ft:   [4000 ft, 5000 ft, 5500 ft, 6000 ft]
        above 420 ft to 440 ft:   [4000 ft, 5000 ft, 6000 ft, not_applicable()]
        above 440 ft to 460 ft:   [4500 ft, 5500 ft, 6000 ft, not_applicable()]
        above 460 ft to 480 ft:   [5000 ft, 6000 ft, not_applicable(), not_applicable()]
        above 480 ft to 500 ft:   [5000 ft, 6000 ft, not_applicable(), not_applicable()]
        above 500 ft to 520 ft:   [5500 ft, not_applicable(), not_applicable(), not_applicable()]
        above 520 ft to 540 ft:   [5500 ft, not_applicable(), not_applicable(), not_applicable()]
        above 540 ft to 560 ft:   [6000 ft, not_applicable(), not_applicable(), not_applicable()]
        above 560 ft:             [not_applicable(), not_applicable(), not_applicable(), not_applicable()]
    examples:
      - {given: {height: 448 ft, lighting_class: FALS}, expect: 4500 ft}
      - {given: {height: 421 ft, lighting_class: NALS}, expect: not applicable}

  miles_by_height(height, lighting_class):
    cite: 3.3.2
    says: The visibility in statute miles.
    takes: {height: ft}
    table:
      rows_by: height
      columns_by: lighting_class
      columns: [FALS, IALS, BALS, NALS]
      rows:
        200 ft:                   [0.375 SM, 0.5 SM, 0.625 SM, 0.75 SM]
        above 200 ft to 210 ft:   [0.375 SM, 0.5 SM, 0.625 SM, 0.75 SM]
        above 210 ft to 220 ft:   [0.375 SM, 0.5 SM, 0.625 SM, 0.75 SM]
        above 220 ft to 230 ft:   [0.375 SM, 0.5 SM, 0.625 SM, 0.75 SM]
        above 230 ft to 240 ft:   [0.375 SM, 0.5 SM, 0.625 SM, 0.75 SM]
        above 240 ft to 250 ft:   [0.375 SM, 0.5 SM, 0.625 SM, 0.75 SM]
        above 250 ft to 260 ft:   [0.375 SM, 0.5 SM, 0.625 SM, 0.75 SM]
        above 260 ft to 280 ft:   [0.375 SM, 0.625 SM, 0.625 SM, 0.875 SM]
        above 280 ft to 300 ft:   [0.375 SM, 0.625 SM, 0.75 SM, 0.875 SM]
        above 300 ft to 320 ft:   [0.5 SM, 0.625 SM, 0.75 SM, 0.875 SM]
        above 320 ft to 340 ft:   [0.5 SM, 0.625 SM, 0.875 SM, 1 SM]
        above 340 ft to 360 ft:   [0.625 SM, 0.75 SM, 0.875 SM, 1 SM]
        above 360 ft to 380 ft:   [0.625 SM, 0.75 SM, 1 SM, 1 SM]
        above 380 ft to 400 ft:   [0.625 SM, 0.875 SM, 1 SM, 1.125 SM]
        above 400 ft to 420 ft:   [0.75 SM, 1 SM, 1 SM, 1.125 SM]
        above 420 ft to 440 ft:   [0.75 SM, 1 SM, 1.125 SM, 1.25 SM]
        above 440 ft to 460 ft:   [0.875 SM, 1 SM, 1.125 SM, 1.375 SM]
        above 460 ft to 480 ft:   [1 SM, 1.125 SM, 1.25 SM, 1.375 SM]
        above 480 ft to 500 ft:   [1 SM, 1.125 SM, 1.25 SM, 1.375 SM]
        above 500 ft to 520 ft:   [1 SM, 1.25 SM, 1.375 SM, 1.375 SM]
        above 520 ft to 540 ft:   [1 SM, 1.25 SM, 1.375 SM, 1.5 SM]
        above 540 ft to 560 ft:   [1.125 SM, 1.375 SM, 1.375 SM, 1.625 SM]
        above 560 ft to 580 ft:   [1.25 SM, 1.375 SM, 1.5 SM, 1.625 SM]
        above 580 ft to 600 ft:   [1.25 SM, 1.375 SM, 1.625 SM, 1.75 SM]
        above 600 ft to 620 ft:   [1.375 SM, 1.5 SM, 1.625 SM, 1.75 SM]
        above 620 ft to 640 ft:   [1.375 SM, 1.5 SM, 1.75 SM, 1.75 SM]
        above 640 ft to 660 ft:   [1.375 SM, 1.625 SM, 1.75 SM, 1.875 SM]
        above 660 ft to 680 ft:   [1.5 SM, 1.75 SM, 1.75 SM, 1.875 SM]
        above 680 ft to 700 ft:   [1.5 SM, 1.75 SM, 1.875 SM, 2 SM]
        above 700 ft to 720 ft:   [1.625 SM, 1.75 SM, 1.875 SM, 2 SM]
        above 720 ft to 740 ft:   [1.625 SM, 1.75 SM, 2 SM, 2 SM]
        above 740 ft to 760 ft:   [1.75 SM, 1.875 SM, 2 SM, 2 SM]
        above 760 ft to 800 ft:   [1.75 SM, 2 SM, 2 SM, 2.5 SM]
        above 800 ft to 850 ft:   [1.875 SM, 2 SM, 2.5 SM, 2.5 SM]
        above 850 ft to 900 ft:   [2 SM, 2.5 SM, 2.5 SM, 2.5 SM]
        above 900 ft to 950 ft:   [2 SM, 2.5 SM, 2.5 SM, 2.5 SM]
        above 950 ft to 1000 ft:  [2.5 SM, 2.5 SM, 2.5 SM, 3 SM]
        above 1000 ft to 1100 ft: [2.5 SM, 2.5 SM, 3 SM, 3 SM]
        above 1100 ft to 1200 ft: [3 SM, 3 SM, 3 SM, 3 SM]
        above 1200 ft:            [3 SM, 3 SM, 3 SM, 3 SM]
    examples:
      - {given: {height: 320 ft, lighting_class: FALS}, expect: 0.500 SM}
      - {given: {height: 341 ft, lighting_class: FALS}, expect: 0.625 SM}
      - {given: {height: 1201 ft, lighting_class: NALS}, expect: 3.000 SM}

  metres_by_height(height, lighting_class):
    cite: 3.3.2
    says: The visibility in metres.
    takes: {height: ft}
    table:
      rows_by: height
      columns_by: lighting_class
      columns: [FALS, IALS, BALS, NALS]
      rows:
        200 ft:                   [550 m, 750 m, 1000 m, 1200 m]
        above 200 ft to 210 ft:   [550 m, 750 m, 1000 m, 1200 m]
        above 210 ft to 220 ft:   [550 m, 800 m, 1000 m, 1200 m]
        above 220 ft to 230 ft:   [550 m, 800 m, 1000 m, 1200 m]
        above 230 ft to 240 ft:   [550 m, 800 m, 1000 m, 1200 m]
        above 240 ft to 250 ft:   [550 m, 800 m, 1000 m, 1300 m]
        above 250 ft to 260 ft:   [600 m, 800 m, 1100 m, 1300 m]
        above 260 ft to 280 ft:   [600 m, 900 m, 1100 m, 1300 m]
        above 280 ft to 300 ft:   [650 m, 900 m, 1200 m, 1400 m]
        above 300 ft to 320 ft:   [700 m, 1000 m, 1200 m, 1400 m]
        above 320 ft to 340 ft:   [800 m, 1100 m, 1300 m, 1500 m]
        above 340 ft to 360 ft:   [900 m, 1200 m, 1400 m, 1600 m]
        above 360 ft to 380 ft:   [1000 m, 1300 m, 1500 m, 1700 m]
        above 380 ft to 400 ft:   [1100 m, 1400 m, 1600 m, 1800 m]
        above 400 ft to 420 ft:   [1200 m, 1500 m, 1700 m, 1900 m]
        above 420 ft to 440 ft:   [1300 m, 1600 m, 1800 m, 2000 m]
        above 440 ft to 460 ft:   [1400 m, 1700 m, 1900 m, 2100 m]
        above 460 ft to 480 ft:   [1500 m, 1800 m, 2000 m, 2200 m]
        above 480 ft to 500 ft:   [1500 m, 1800 m, 2100 m, 2300 m]
        above 500 ft to 520 ft:   [1600 m, 1900 m, 2100 m, 2400 m]
        above 520 ft to 540 ft:   [1700 m, 2000 m, 2200 m, 2400 m]
        above 540 ft to 560 ft:   [1800 m, 2100 m, 2300 m, 2500 m]
        above 560 ft to 580 ft:   [1900 m, 2200 m, 2400 m, 2600 m]
        above 580 ft to 600 ft:   [2000 m, 2300 m, 2500 m, 2700 m]
        above 600 ft to 620 ft:   [2100 m, 2400 m, 2600 m, 2800 m]
        above 620 ft to 640 ft:   [2200 m, 2500 m, 2700 m, 2900 m]
        above 640 ft to 660 ft:   [2300 m, 2600 m, 2800 m, 3000 m]
        above 660 ft to 680 ft:   [2400 m, 2700 m, 2900 m, 3100 m]
        above 680 ft to 700 ft:   [2500 m, 2800 m, 3000 m, 3200 m]
        above 700 ft to 720 ft:   [2600 m, 2900 m, 3100 m, 3300 m]
        above 720 ft to 740 ft:   [2700 m, 3000 m, 3200 m, 3400 m]
        above 740 ft to 760 ft:   [2700 m, 3000 m, 3300 m, 3500 m]
        above 760 ft to 800 ft:   [2900 m, 3200 m, 3400 m, 3600 m]
        above 800 ft to 850 ft:   [3100 m, 3400 m, 3600 m, 3800 m]
        above 850 ft to 900 ft:   [3300 m, 3600 m, 3800 m, 4000 m]
        above 900 ft to 950 ft:   [3600 m, 3900 m, 4100 m, 4300 m]
        above 950 ft to 1000 ft:  [3800 m, 4100 m, 4300 m, 4500 m]
        above 1000 ft to 1100 ft: [4100 m, 4400 m, 4600 m, 4900 m]
        above 1100 ft to 1200 ft: [4600 m, 4900 m, 5000 m, 5000 m]
        above 1200 ft:            [5000 m, 5000 m, 5000 m, 5000 m]
    examples:
      - {given: {height: 200 ft, lighting_class: FALS}, expect: 550 m}
      - {given: {height: 851 ft, lighting_class: BALS}, expect: 3800 m}
