# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The guidelines keep no margin above controlled airspace, so there is none to justify.
study: vectoring-chart
drops: [airspace_remark]
