# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 1 200: {title: Scope, state: administrative}
  Vol 1 201: {title: Basis of the criteria, state: administrative}
  Vol 1 202: {title: Level surfaces}
  Vol 1 203: {title: Sloping surfaces}
  Vol 1 204-209: {title: Reserved, state: administrative}
  Vol 1 210: {title: Units and rounding}
  Vol 1 211: {title: Positive course guidance}
  Vol 1 212: {title: Aircraft categories}
  Vol 1 213: {title: Applying the categories}
  Vol 1 214: {title: Segments of an approach}
  Vol 1 215:
    title: Class F airspace
    state: partial
    missing: >-
      Airspace under a glidepath, a climb in a hold, and the missed approaches and departures of Volumes 2 and 3. Such
      a study says that this is not assessed.
  Vol 1 216:
    title: Which obstacle controls
    state: partial
    missing: The relocation of the missed approach point, in b(2), where the missed approach turns or is RNAV.
  Vol 1 217: {title: "Heights of terrain, trees and vehicles"}
  Vol 1 218-219: {title: Reserved, state: administrative}
  Vol 1 220: {title: Feeder routes}
  Vol 1 221: {title: Safe and sector altitudes}
  Vol 1 222-229: {title: Reserved, state: administrative}
  Vol 1 230: {title: Initial segment}
  Vol 1 231: {title: Initial altitudes}
  Vol 1 232: {title: Initial segments on straight courses and arcs}
  Vol 1 233: {title: Dead reckoning initial}
  Vol 1 234: {title: Procedure turn}
  Vol 1 235: {title: Teardrop penetration}
  Vol 1 236: {title: Reversal on two facilities}
  Vol 1 237-239: {title: Reserved, state: administrative}
  Vol 1 240: {title: Intermediate segment}
  Vol 1 241: {title: Intermediate altitudes}
  Vol 1 242: {title: Straight intermediate}
  Vol 1 243: {title: Arc intermediate}
  Vol 1 244: {title: Intermediate in a procedure turn}
  Vol 1 245-249: {title: Reserved, state: administrative}
  Vol 1 250: {title: Final segment}
  Vol 1 251: {title: Reserved, state: administrative}
  Vol 1 252: {title: Descent angle/gradient}
  Vol 1 260: {title: Circling approach area}
  Vol 1 261: {title: Circling with a sector excluded}
  Vol 1 262-269: {title: Reserved, state: administrative}
  Vol 1 270: {title: Missed approach}
  Vol 1 271: {title: Missed approach alignment, state: judgement}
  Vol 1 272: {title: Missed approach point}
  Vol 1 273: {title: Straight missed approach area}
  Vol 1 274: {title: Straight missed approach clearance}
  Vol 1 275: {title: Turning missed approach area}
  Vol 1 276: {title: Turning missed approach clearance}
  Vol 1 277: {title: Straight then turning missed approach}
  Vol 1 278: {title: End of missed approach}
  Vol 1 279: {title: Missed approach climb gradient}
  Vol 1 280: {title: Fixes in general}
  Vol 1 281: {title: Intersection fixes}
  Vol 1 282: {title: Course/distance fixes}
  Vol 1 283: {title: Radar fixes}
  Vol 1 284: {title: Fix displacement area}
  Vol 1 285: {title: Errors of an intersection}
  Vol 1 286: {title: Errors of other fixes}
  Vol 1 287:
    title: Largest fix errors
    state: partial
    missing: The buffer of c(2). A FAF that would need it fails.
  Vol 1 288: {title: Descent at a fix}
  Vol 1 289: {title: Obstacles just past a fix}
