# yaml-language-server: $schema=../../../schemas/rules.schema.json
study: vectoring-chart
for: chart
drops: [obstacle_data_is_accurate_enough]

rules:
  next_review:
    cite: 5.1a
    says: The date by which the chart must be reviewed again.
    when: given(reviewed)
    report: true
    value: months_after(reviewed, 12)
    examples:
      - {given: {reviewed: 2016-02-29}, expect: 2017-02-28}

checks:
  delegated_airspace_is_stated:
    cite: 3.1.2
    says: The study gives the facility's airspace, so that the extent of the chart can be checked.
    should: given(delegated_airspace)
    else: The study gives no delegated_airspace, so the extent of the chart is not checked.
    examples:
      - {expect: advice}

  chart_covers_the_delegated_airspace:
    cite: 3.1.2
    says: The sectors cover all the airspace in which the facility controls aircraft.
    when: given(delegated_airspace)
    let:
      uncharted: without(delegated_airspace, charted_ground)
    must: not wider_than(uncharted, sliver_width)
    else: "{size(uncharted)} of the delegated airspace is in no sector."

  review_date_is_stated:
    cite: 5.1a
    says: The study gives the date of the last review.
    should: given(reviewed)
    else: The study does not say when the chart was last reviewed.

  review_is_current:
    cite: 5.1a
    says: The chart was reviewed within the last year.
    when: given(reviewed)
    must: reviewed <= today() <= next_review
    else: The chart was reviewed on {reviewed}, which is not within the last year.

  chart_is_identified:
    cite: 5.1e
    says: The chart names its facility, its radar, and the edition and date of its base chart.
    let:
      lacking: >-
        ([] if given(facility) else ["facility"]) + ([] if given(first(radars)) else ["radars"])
        + ([] if given(base_chart) else ["base_chart"])
    should: count(lacking) == 0
    else: Before the chart goes for approval, give its {join(lacking, " and ")}.
