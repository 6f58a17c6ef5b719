# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 3, 2.10. The lines of minima in one study share their fixes already.
study: approach
for: procedure
when: type in ["RNAV", "RNP"]
counterparts: [precision_rnav_match.one_chart_has_one_set_of_fixes]

checks:
  one_chart_has_one_set_of_fixes:
    cite: Vol 3 2.10
    says: The approaches on one chart pass the same fixes in the same order.
    when: count(shares_chart_with) > 0 or given(shared_chart_fixes)
    let:
      own: join([l.fix.name for l in final.legs where given(l.fix)], ", ")
    must: own == join(shared_chart_fixes, ", ")
    else: This approach passes {own}, and the others on its chart do not.
    examples:
      - given: {type: RNAV, shared_chart_fixes: [ONE, TWO], fixes: {ONE: 45N 075W}, final: [{path: IF, fix: ONE}]}
        expect: fail
      - given: {type: RNAV, shared_chart_fixes: [ONE], fixes: {ONE: 45N 075W}, final: [{path: IF, fix: ONE}]}
        expect: pass
