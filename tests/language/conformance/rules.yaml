# Each case is a ruleset, by file name, whose examples must pass. Files under `base` are in a ruleset that it extends.
a let inside a loop leaves the loop's name alone:
  a.yaml:
    rules:
      sums:
        cite: 1
        let: {total: "sum(x for x in [10, 20])", x2: "sum(y for y in [1, 2])", y: x2 + 100}
        value: "[total + x + x2 + y for x in [1, 2]]"
        examples: [{expect: [137, 138]}]

parameters by name:
  a.yaml:
    rules:
      less(a, b): {cite: 1, takes: {a: ft, b: ft}, value: a - b}
      used: {cite: 1, value: "less(b = 1 ft, a = 3 ft)", examples: [{expect: 2 ft}]}

tables:
  a.yaml:
    rules:
      bands(x):
        cite: 1
        takes: {x: ft}
        table: {rows_by: x, rows: {below 1 ft: 1, 1 ft to below 2 ft: 2, 2 ft: 3, above 2 ft to 3 ft: 4}}
        examples:
          - {given: {x: 0.9 ft}, expect: 1}
          - {given: {x: 1 ft}, expect: 2}
          - {given: {x: 2 ft}, expect: 3}
          - {given: {x: 3 ft}, expect: 4}
          - {given: {x: 3.1 ft}, expect: not assessed}
      stepped(x, y):
        cite: 1
        takes: {x: number, y: number}
        table:
          {rows_by: x, between: next higher, columns_by: y, between_columns: next lower, columns: [1, 2],
           rows: {20: [3, 4], 10: [1, 2]}}
        examples: [{given: {x: 11, y: 1.9}, expect: 3}, {given: {x: 10, y: 2}, expect: 2}]
      bilinear(x, y):
        cite: 1
        takes: {x: degC, y: number}
        table:
          {rows_by: x, between: interpolate and extrapolate, columns_by: y, between_columns: interpolate,
           columns: [0, 4, 8], rows: {-10 degC: [0, 40, not authorized], 10 degC: [100, 180, 0]}}
        examples:
          - {given: {x: 0 degC, y: 1}, expect: 65.00}
          - {given: {x: 20 degC, y: 0}, expect: 150.00}
          - {given: {x: -10 degC, y: 4}, expect: 40.00}
          - {given: {x: 0 degC, y: 5}, expect: not authorized}
      doubtful:
        cite: 1
        table: {rows_by: 'at_least(1, "gap")', rows: {up to 5: 1, above 5: not authorized}}
        examples: [{expect: incomplete}]

a search does not take one obstacle's absence for all:
  a.yaml:
    rules:
      extra(obstacle):
        cite: 1
        cases: [{when: obstacle.elevation > 500 ft, value: 900 ft}, {value: not_applicable()}]
      worst(position):
        cite: 1
        value: highest(o in listed_obstacles(circle(position, 1 NM)) by o.elevation + (extra(o) otherwise 0 ft))
        examples:
          - given: {position: 45N 075W}
            obstacles: [{position: 45N 075W, elevation: 600 ft}, {position: 45N 075W, elevation: 400 ft}]
            expect: not assessed
      on_towers(obstacle): {cite: 1, when: not obstacle.is_ground, value: obstacle.elevation}
      tallest(position):
        cite: 1
        value: highest(o in obstacles(circle(position, 0.2 NM)) by on_towers(o))
        examples:
          - given: {position: 45N 075W}
            ground: 0 ft
            obstacles: [{position: 45N 075W, elevation: 600 ft}]
            expect: not assessed

records that a rule makes:
  a.yaml:
    records: {box: {fields: {side: ft, lid: {type: ft, default: 2 ft}, open: {type: boolean, default: false}}}}
    rules:
      made: {cite: 1, value: box(side = 3 ft).height, examples: [{expect: 5 ft}]}
      unknown: {cite: 1, value: box().height, examples: [{expect: missing}]}
      short: {cite: 1, value: 'box(side = so_far(at_least(3 ft, "gap")))'}
      inherits_the_gap: {cite: 1, value: short.height, examples: [{expect: incomplete}]}
  b.yaml:
    for: box
    rules: {height: {cite: 1, value: side if open else side + lid}}

modules that give way in a chain:
  a.yaml: &things
    records: {thing: {fields: {size: number}}}
    for: thing
    rules: {margin: {cite: 1, value: 1}, total: {cite: 1, value: size + margin}}
  b.yaml: &bigger
    {for: thing, extends: a, instead: true, when: size > 10,
     rules: {margin: {replaces: true, cite: 2, value: a.margin + 1}}}
  c.yaml:
    {for: thing, extends: b, instead: true, when: size > 100,
     rules: {total: {replaces: true, cite: 3, value: size * margin}}}
  user.yaml:
    for: thing
    rules:
      seen:
        cite: 4
        value: total
        examples:
          - {given: {size: 5}, expect: 6}
          - {given: {size: 50}, expect: 52}
          - {given: {size: 500}, expect: 1000}
          - {expect: missing}

a module that always applies instead:
  a.yaml: *things
  b.yaml: {for: thing, extends: a, instead: true, rules: {margin: {replaces: true, cite: 2, value: 7}}}
  user.yaml: {for: thing, rules: {seen: {cite: 3, value: total, examples: [{given: {size: 1}, expect: 8}]}}}

templates, chosen by when:
  t.yaml:
    records: {thing: {fields: {size: number}}}
    for: thing
    template: true
    rules: {total: {cite: 1, value: size + margin}}
  a.yaml: {for: thing, extends: t, when: size == 1, rules: {margin: {cite: 2, value: 10}}}
  b.yaml: {for: thing, extends: t, when: size == 2, rules: {margin: {cite: 3, value: 20}}}
  user.yaml:
    for: thing
    rules:
      seen:
        cite: 4
        value: total
        examples:
          - {given: {size: 1}, expect: 11}
          - {given: {size: 2}, expect: 22}
          - {given: {size: 3}, expect: not applicable}

an heir replaces a rule that a module took from another:
  base: {a.yaml: *things, b.yaml: *bigger}
  user.yaml:
    for: thing
    rules:
      total: {replaces: b.total, cite: 3, value: size - margin}
      seen: {cite: 3, value: total, examples: [{given: {size: 50}, expect: 48}, {given: {size: 5}, expect: 6}]}

checks:
  a.yaml:
    checks:
      bound_fails: {cite: 1, must: 'at_least(5, "gap") < 2', else: x, examples: [{expect: fail}]}
      bound_never_passes: {cite: 1, must: 'at_least(5, "gap") > 2', else: x, examples: [{expect: incomplete}]}
      forbidden: {cite: 1, must: not_authorized(), else: x, examples: [{expect: fail}]}
      lost: {cite: 1, must: 'not_assessed("lost")', examples: [{expect: not-assessed}]}
      advised: {cite: 1, each: "x in [1, 2]", should: x < 2, else: x, examples: [{expect: advice}]}
      unjudged: {cite: 1, judgement: 'missing("none")', else: x, examples: [{expect: needs-approval}]}
      unknown_need:
        {cite: 1, when: 'missing("a")', approval: '"yes"', else: x, examples: [{expect: incomplete}]}
