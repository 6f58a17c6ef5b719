# yaml-language-server: $schema=../../../schemas/rules.schema.json
# Volume 2, 7.3.1 and 7.3.7 to 7.3.9: the temperatures and the notes of an approach with LNAV/VNAV minima.
study: approach
for: procedure
module: vnav_temperature_limits
when: final_kind == "RNAV" and "LNAV/VNAV" in evaluated_rnav_lines

rules:
  fastest_vnav_category:
    cite: Vol 2 7.3.9a
    says: The fastest category that may fly the approach on its glidepath.
    gives: category
    let:
      allowed: '[c for c in categories where authorized(height_for_glidepath(glidepath.angle, c))]'
    value: >-
      if_applicable(highest(c in allowed by rnav_indicated_airspeed("final", c, 0 ft)),
      not_authorized("no category may fly this glidepath"))

  design_cold_temperature:
    cite: Vol 2 7.3.7
    says: The average cold temperature (ACT).
    report: true
    gives: degC
    cases:
      - when: given(average_cold_temperature)
        value: next_warmer_degree(average_cold_temperature)
      - when: given(temperature_history)
        cite: Vol 2 7.3.7d
        value: >-
          next_warmer_degree(mean_of_coldest_days([y.coldest_day for y in temperature_history.years]))
          otherwise missing("the temperature history lists no years")
      - when: given(temperature_region)
        cite: Vol 2 7.3.7e
        value: next_warmer_degree(standard_cold_temperature(temperature_region, airport.elevation))
      - cite: Vol 2 7.3.7e
        assumes: >-
          The study gives no cold temperature, so the coldest row of Table 7-3-1 is taken. The barometric minima hold
          only with the low temperature limit that follows from it.
        value: next_warmer_degree(standard_cold_temperature("Alaska", airport.elevation))

  cold_temperature_source:
    cite: Vol 2 7.3.7d(v)
    says: What the ACT rests on, for the procedure's documents. The study lists the years of a history.
    when: not given(average_cold_temperature)
    report: true
    let:
      region: temperature_region otherwise "Alaska"
      deviation: number(standard_cold_temperature(region, 0 ft) - airport_isa(0 ft), delta_degC)
    cases:
      - when: given(temperature_history)
        value: '"A {count(temperature_history.years)}-year history."'
      - cite: Vol 2 7.3.7e(v)
        value: '"A standard deviation of {deviation} C from ISA."'

  low_temperature_limit:
    cite: Vol 2 7.3.8
    says: Below this, a system that does not compensate for temperature may not fly the glidepath.
    report: true
    value: >-
      vnav_low_temperature(design_cold_temperature, glidepath.angle, glidepath.crossing_height,
      runway.threshold_elevation, airport.elevation)

  high_temperature_limit:
    cite: Vol 2 7.3.9a
    says: Nor may it above this.
    report: true
    value: >-
      vnav_high_temperature(fastest_vnav_category, glidepath.angle, glidepath.crossing_height,
      runway.threshold_elevation, airport.elevation)

  standard_descent_rate:
    cite: Vol 2 7.3.9b
    says: The fastest category's rate of descent at the standard temperature, in feet a minute.
    report: true
    value: vnav_descent_rate(fastest_vnav_category, glidepath.angle, runway.threshold_elevation)

  hot_descent_rate:
    cite: Vol 2 7.3.9b
    says: The same at the high temperature limit.
    report: true
    value: >-
      vnav_descent_rate(fastest_vnav_category, steepest_effective_angle(fastest_vnav_category),
      runway.threshold_elevation)

  baro_vnav_note:
    cite: Vol 2 7.3.1
    says: The chart's note. A remote altimeter setting or precipitous terrain rules out barometric guidance.
    reading: The terrain is precipitous if Annex F, or the study, adds anything to a leg of the final.
    report: true
    let:
      limits: >-
        "Uncompensated Baro-VNAV not authorized below {low_temperature_limit.celsius} or above
        {high_temperature_limit.celsius}."
      is_precipitous: >-
        any(s.leg.precipitous_addition > 0 ft or s.calculated_precipitous_adjustment > 0 ft
        for s in segments where s.phase == "final")
    cases:
      - when: altimeter.site == "remote" otherwise false
        cite: Annex C 4.2e
        reading: A source that the study calls remote rules it out even within 5 NM, where it needs no adjustment.
        value: '"Baro-VNAV not authorized."'
      - when: final_altimeter_adjustment > 0 ft or is_precipitous
        value: '"Baro-VNAV not authorized."'
      - when: (backup_altimeter.site == "remote" otherwise false) or backup_altimeter_addition > 0 ft
        cite: Annex C 4.2e
        value: '"{limits} Baro-VNAV not authorized with {source_name(backup_altimeter)} altimeter setting."'
      - value: limits

checks:
  temperature_history_is_usable:
    cite: Vol 2 7.3.7b
    says: The history has three to five whole years, in a five-year window that starts at most six years ago.
    when: given(temperature_history) and not given(average_cold_temperature)
    let:
      years: '[y.year for y in temperature_history.years]'
      now: temperature_history.current_year
    must: >-
      count(years) >= 3 and count(distinct(years)) == count(years)
      and max(years) - min(years) <= 4 and min(years) >= now - 6 and max(years) < now
    else: The history needs three to five different years within five, none of them more than six years back.
    examples:
      - says: In 2010 the history may reach back to 2004.
        printed: true
        given: {final_kind: RNAV, evaluated_rnav_lines: [LNAV/VNAV], temperature_history: {current_year: 2010, years: [
          {year: 2004, coldest_day: 37 degF}, {year: 2006, coldest_day: 35 degF}, {year: 2008, coldest_day: 35 degF}]}}
        expect: pass
      - given: {final_kind: RNAV, evaluated_rnav_lines: [LNAV/VNAV], temperature_history: {current_year: 2011, years: [
          {year: 2004, coldest_day: 37 degF}, {year: 2006, coldest_day: 35 degF}, {year: 2008, coldest_day: 35 degF}]}}
        expect: fail
