# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: vectoring-chart

rules:
  wide_point_isolation_range:
    replaces: true
    reading: The footnote that gives this range for a reinforced MSSR is lost. It is taken from Change 21.
