# Typical mistakes in a ruleset that extends `base`, each with all that its author is told.
base: |
  records:
    leg:
      fields: {length: NM, category: 'one of A, B'}
  rules:
    margin: {cite: 1, value: 300 ft}
    top: {cite: 1, value: margin + 1 ft}
mistakes:
  a misspelt name:
    file: |
      rules:
        r:
          cite: 4.10
          value: margn + 1 ft
    told: |-
      a.yaml:4:12: nothing is called 'margn'
              value: margn + 1 ft
                     ^
          paragraph 4.10
          Did you mean 'margin'?
  a misspelt function:
    file: |
      rules:
        r:
          cite: 4.10
          value: roundup(margin, 100 ft)
    told: |-
      a.yaml:4:12: nothing is called 'roundup'
              value: roundup(margin, 100 ft)
                     ^
          paragraph 4.10
          Did you mean 'round_up'?
  a missing unit:
    file: |
      rules:
        r:
          cite: 4.10
          value: margin + 100
    told: |-
      a.yaml:4:19: cannot add a length (ft) and a number
              value: margin + 100
                            ^
          paragraph 4.10
          Give the number a unit, such as ft.
  a gradient without its unit:
    file: |
      rules:
        r:
          cite: 4.10
          value: max(200 ft/NM, 400)
    told: |-
      a.yaml:4:12: in max(), a ratio (ft/NM) and a number cannot be mixed
              value: max(200 ft/NM, 400)
                     ^
          paragraph 4.10
          Give the number a unit, such as ft/NM.
  a length plus an angle:
    file: |
      rules:
        r:
          cite: 4.10
          value: 3 NM + 5 deg
    told: |-
      a.yaml:4:17: cannot add a length (NM) and an angle (deg)
              value: 3 NM + 5 deg
                          ^
          paragraph 4.10
  a unit spelt out:
    file: |
      rules:
        r:
          cite: 4.10
          value: 300 feet
    told: |-
      a.yaml:4:16: 'feet' is not a unit
              value: 300 feet
                         ^
          paragraph 4.10
          Write 'ft'.
  a thousands separator:
    file: |
      rules:
        r:
          cite: 4.10
          value: 1,000 ft
    told: |-
      a.yaml:4:12: a number in a rule has no thousands separator
              value: 1,000 ft
                     ^
          paragraph 4.10
          Write 1000, or put a space after the comma between two values.
  a slope with a colon:
    file: |
      rules:
        r:
          cite: 4.10
          value: 40:1
    told: |-
      a.yaml:4:14: ':' has no meaning here
              value: 40:1
                       ^
          paragraph 4.10
          Write a slope as a ratio: 40:1 is 1 / 40.
  one equals sign:
    file: |
      rules:
        r:
          cite: 4.10
          value: 1 if margin = 2 ft else 2
    told: |-
      a.yaml:4:24: '=' is not expected here
              value: 1 if margin = 2 ft else 2
                                 ^
          paragraph 4.10
          Compare with '=='.
  an if without else:
    file: |
      rules:
        r:
          cite: 4.10
          value: 1 if margin > 2 ft
    told: |-
      a.yaml:4:29: the expression stops too soon
              value: 1 if margin > 2 ft
                                      ^
          paragraph 4.10
          An 'if' needs an 'else'.
  an open bracket:
    file: |
      rules:
        r:
          cite: 4.10
          value: max(margin, 2 ft
    told: |-
      a.yaml:4:27: the expression stops too soon
              value: max(margin, 2 ft
                                    ^
          paragraph 4.10
          A bracket is not closed.
  true less magnetic:
    file: |
      rules:
        r:
          cite: 4.10
          value: 10 degT - 5 degM
    told: |-
      a.yaml:4:20: cannot subtract a true bearing (degT) and a magnetic bearing (degM)
              value: 10 degT - 5 degM
                             ^
          paragraph 4.10
          Convert with true_bearing() or magnetic_bearing().
  two temperatures added:
    file: |
      rules:
        r:
          cite: 4.10
          value: 15 degC + 5 degC
    told: |-
      a.yaml:4:20: cannot add a temperature (degC) and a temperature (degC)
              value: 15 degC + 5 degC
                             ^
          paragraph 4.10
          A change in degC is written in delta_degC.
  a value left out:
    file: |
      rules:
        r:
          cite: 4.10
          value: round_up(margin)
    told: |-
      a.yaml:4:12: round_up needs a value for 'step'
              value: round_up(margin)
                     ^
          paragraph 4.10
          It is written round_up(value, step).
  a word without quotes:
    file: |
      for: leg
      rules:
        r:
          cite: 4.10
          value: category == B
    told: |-
      a.yaml:5:24: nothing is called 'B'
              value: category == B
                                 ^
          paragraph 4.10
          For the category, put it in quotes: "B".
  a word that is not a choice:
    file: |
      for: leg
      rules:
        r:
          cite: 4.10
          value: category == "E"
    told: |-
      a.yaml:5:21: 'E' is not one of A, B
              value: category == "E"
                              ^
          paragraph 4.10
  an input without its subject:
    file: |
      rules:
        r:
          cite: 4.10
          value: length
    told: |-
      a.yaml:4:12: nothing is called 'length'
              value: length
                     ^
          paragraph 4.10
          It belongs to a leg: write 'for: leg' in this file, or put one before it with a dot.
  a misspelt member:
    file: |
      for: leg
      rules:
        r:
          cite: 4.10
          value: leg.lenght
    told: |-
      a.yaml:5:16: a leg has no 'lenght'
              value: leg.lenght
                         ^
          paragraph 4.10
          Did you mean 'length'?
  a rule that needs itself:
    file: |
      rules:
        r:
          cite: 4.10
          value: r + 1
    told: |-
      a.yaml:4:12: 'r' depends on itself: r -> r
              value: r + 1
                     ^
          paragraph 4.10
  a misspelt key:
    file: |
      rules:
        r:
          cite: 4.10
          vaule: 1
    told: |-
      a.yaml:4:5: 'vaule' is not a key of 'r'
              vaule: 1
              ^
          Did you mean 'value'?
  no citation:
    file: |
      rules:
        r:
          value: 1
    told: |-
      a.yaml:2:3: rule 'r' cites no paragraph
            r:
            ^
          Add a 'cite' line.
  a repeated rule:
    file: |
      rules:
        r: {cite: 1, value: 1}
        r: {cite: 1, value: 2}
    told: |-
      a.yaml:3:3: 'r' is repeated; it is first given on line 2
            r: {cite: 1, value: 2}
            ^
  an untyped parameter:
    file: |
      rules:
        r(d): {cite: 4.10, value: d}
    told: |-
      a.yaml:2:3: the type of parameter 'd' is not stated
            r(d): {cite: 4.10, value: d}
            ^
          paragraph 4.10
          Add a line such as 'takes: {d: ft}'.
  a gap in a table:
    file: |
      rules:
        r:
          cite: 4.10
          table:
            rows_by: 1 ft
            rows: {up to 1 ft: 1, from 2 ft: 2}
    told: |-
      a.yaml:6:29: the table has a gap from 1 ft to 2 ft
                rows: {up to 1 ft: 1, from 2 ft: 2}
                                      ^
          paragraph 4.10
          Close it, or say 'between: next higher' or 'between: next lower'.
  an overlap in a table:
    file: |
      rules:
        r:
          cite: 4.10
          table:
            rows_by: 1 ft
            rows: {up to 1 ft: 1, from 1 ft: 2}
    told: |-
      a.yaml:6:29: 'from 1 ft' overlaps 'up to 1 ft'
                rows: {up to 1 ft: 1, from 1 ft: 2}
                                      ^
          paragraph 4.10
          Start one with 'above', or end the other with 'to below'.
  a choice left out of a table:
    file: |
      for: leg
      rules:
        r:
          cite: 4.10
          table:
            rows_by: category
            rows: {A: 1}
    told: |-
      a.yaml:7:14: the table has no entry for B
                rows: {A: 1}
                       ^
          paragraph 4.10
          Add it, or an 'otherwise' entry.
  a case that is never reached:
    file: |
      rules:
        r:
          cite: 4.10
          cases: [{value: 1}, {value: 2}]
    told: |-
      a.yaml:4:33: this case is never reached, because the one before it has no 'when'
              cases: [{value: 1}, {value: 2}]
                                          ^
          paragraph 4.10
  a check that is not a condition:
    file: |
      checks:
        c: {cite: 4.10, must: margin, else: Too low.}
    told: |-
      a.yaml:2:25: what follows 'must' must be true or false, not a length (ft)
            c: {cite: 4.10, must: margin, else: Too low.}
                                  ^
          paragraph 4.10
  an override that does not say so:
    file: |
      rules:
        margin: {cite: 4.10, value: 1 ft}
    told: |-
      a.yaml:2:3: 'margin' is already a rule of base
            margin: {cite: 4.10, value: 1 ft}
            ^
          paragraph 4.10
          To override it, add 'replaces: true'.
  an override of nothing:
    file: |
      rules:
        margn: {replaces: true, cite: 4.10, value: 1 ft}
    told: |-
      a.yaml:2:3: there is no inherited 'margn' to replace
            margn: {replaces: true, cite: 4.10, value: 1 ft}
            ^
          paragraph 4.10
          Did you mean 'margin'?
  an override without its unit:
    file: |
      rules:
        margin: {replaces: true, cite: 4.10, value: 500}
    told: |-
      a.yaml:2:47: the rule that this replaces is a length (ft), not a number
            margin: {replaces: true, cite: 4.10, value: 500}
                                                        ^
          paragraph 4.10
          Give the number a unit, such as ft.
  a misspelt kind of study:
    file: |
      study: vectoring-chrat
      rules:
        r:
          cite: 4.10
          value: 1
    told: |-
      a.yaml:1:8: no file declares the kind of study 'vectoring-chrat'
          study: vectoring-chrat
                 ^
          Did you mean 'vectoring-chart'?
  a misspelt subject, and no more:
    file: |
      for: lge
      rules:
        r:
          cite: 4.10
          value: length
        s: {cite: 1, value: r}
    told: |-
      a.yaml:1:6: 'lge' is not a type
          for: lge
               ^
          Did you mean 'leg'?
  a misspelt module, and no more:
    file: |
      extends: bsae
      rules:
        r:
          cite: 4.10
          value: only_there
    told: |-
      a.yaml:1:10: there is no module 'bsae'
          extends: bsae
                   ^
          Did you mean 'base'?
  several at once, and none that follow from them:
    file: |
      rules:
        a:
          cite: 1
          let: {x: 1 ft + 1, y: x * 2, z: margn}
          value: y + z
        b: {cite: 2, value: a + 1 s}
        c: {cite: 3, value: 1 +}
    told: |-
      a.yaml:4:19: cannot add a length (ft) and a number
              let: {x: 1 ft + 1, y: x * 2, z: margn}
                            ^
          paragraph 1
          Give the number a unit, such as ft.
      a.yaml:4:37: nothing is called 'margn'
              let: {x: 1 ft + 1, y: x * 2, z: margn}
                                              ^
          paragraph 1
          Did you mean 'margin'?
      a.yaml:7:25: the expression stops too soon
            c: {cite: 3, value: 1 +}
                                  ^
          paragraph 3
