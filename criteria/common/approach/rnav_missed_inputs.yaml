# yaml-language-server: $schema=../../../schemas/rules.schema.json
# The records that rules make of an RNAV missed approach.
study: approach

records:
  missed_approach_segment:
    fields:
      highest_start: {type: ft, says: "Where it serves several categories, the highest of their MDAs or DAs."}

  missed_zone:
    says: A part of an RNAV missed approach area that is measured from one line or area. Rules make these.
    fields:
      name: {type: text, required: true}
      extent: {type: area, required: true}
      primary: {type: area, required: true}
      apron: {type: area, says: A strip just before the primary area that has no secondary slope.}
      origin: {type: area, required: true, says: The line or area from which the climb is measured.}
      run_before: {type: NM, default: 0 NM, says: The shortest way to the origin from the start of the first turn.}
      is_straight: {type: boolean, default: false, says: Whether it is measured along the final approach course.}
