# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 5, 110: the descent on every segment. A module that extends this gives `descent_gradient`, and drops the
# limits of its own chapter.
study: approach
template: true

checks:
  helicopter_descent_is_optimum:
    cite: Vol 5 110
    says: The optimum is 400 ft/NM.
    should: round_nearest(descent_gradient, 1 ft/NM) <= 400 ft/NM
    else: The descent is {descent_gradient}, and the optimum is 400 ft/NM.

  steep_helicopter_descent_is_approved:
    cite: Vol 5 110
    says: More than 600 ft/NM must be authorized and charted.
    when: 600 ft/NM < round_nearest(descent_gradient, 1 ft/NM) <= 800 ft/NM
    approval: steep_descent_approval
    else: A descent of {descent_gradient} must be authorized, and shown on the chart.

  helicopter_descent_is_allowed:
    cite: Vol 5 110
    says: The limit is 800 ft/NM.
    must: round_nearest(descent_gradient, 1 ft/NM) <= 800 ft/NM
    else: The descent is {descent_gradient}, and the limit is 800 ft/NM.
