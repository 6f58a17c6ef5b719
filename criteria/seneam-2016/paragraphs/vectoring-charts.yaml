# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  "1.0": {title: What the guidelines are for, state: administrative}
  "1.1": {title: Source documents, state: administrative}
  "2.0": {title: Surveillance radar defined, state: administrative}
  "2.1": {title: Single sensor defined, state: administrative}
  "2.2": {title: Multi-sensor defined, state: administrative}
  "2.3": {title: MSSR defined, state: administrative}
  "3.0": {title: Vectoring chart defined, state: administrative}
  "3.1.1": {title: Chart within controlled airspace}
  "3.1.2": {title: Airspace that the chart must cover}
  "3.1.3": {title: Radar and radio coverage}
  "3.1.4": {title: Pointer to the clearance rules, state: administrative}
  "3.1.5": {title: Altitudes shown in hundreds of feet}
  "3.2": {title: Chart layout for one sensor}
  "3.3": {title: Chart layout for several sensors}
  "4.0": {title: Purpose of a chart, state: source-lost, why: The text is missing; only the table of contents names it.}
  "4.1": {title: Sectors, state: source-lost, why: The text is missing; only the table of contents names it.}
  "4.2": {title: Area evaluated for a sector}
  "4.2.1": {title: Buffer widths}
  "4.3": {title: Isolating an obstacle}
  "4.3.1": {title: Size of an isolation area}
  "4.4": {title: Introduction to clearance, state: source-lost, why: Only the closing advice to consult survives. The values are in 4.4.1 to 4.4.4.}
  "4.4.1": {title: Clearance by kind of terrain}
  "4.4.2": {title: Sectors partly in mountains}
  "4.4.3": {title: Precipitous terrain in mountains}
  "4.4.4": {title: Limits on reduced clearance}
  "4.5": {title: Assumed obstacle, state: administrative}
  "4.5.1": {title: Where the assumed obstacle applies}
  "4.5.2": {title: Rounding when it controls}
  "4.6": {title: Allowance for vegetation}
  "4.7": {title: Floor of controlled airspace}
  "4.8": {title: Rounding the sector altitude}
  "5.0": {title: Why charts are documented, state: administrative}
  "5.1": {title: Yearly review and what a chart shows}
  Appendix 1: {title: Columns of Form 7210-9}
  Appendix 2: {title: A completed form, state: administrative}
