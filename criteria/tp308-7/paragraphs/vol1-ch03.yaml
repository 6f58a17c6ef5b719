# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 1 300: {title: Application, state: administrative}
  Vol 1 301-309: {title: Reserved, state: administrative}
  Vol 1 310: {title: Setting minima}
  Vol 1 311: {title: Publication}
  Vol 1 312-319: {title: Reserved, state: administrative}
  Vol 1 320: {title: Minimum descent altitude}
  Vol 1 321: {title: Straight-in MDA}
  Vol 1 322: {title: Circling MDA}
  Vol 1 323: {title: Additions to minima}
  Vol 1 324: {title: Decision altitude}
  Vol 1 325: {title: Decision height}
  Vol 1 326-329: {title: Reserved, state: administrative}
  Vol 1 330: {title: Setting visibility}
  Vol 1 331: {title: Non-precision visibility}
  Vol 1 332: {title: Precision visibility}
  Vol 1 333: {title: Runway visual range, state: administrative}
  Vol 1 334: {title: Reserved, state: administrative}
  Vol 1 335: {title: RVR against ground visibility}
  Vol 1 336-339: {title: Reserved, state: administrative}
  Vol 1 340-342: {title: Reserved, state: administrative}
  Vol 1 343: {title: Visibility reduction}
  Vol 1 344-349: {title: Reserved, state: administrative}
  Vol 1 350: {title: Standard straight-in minima}
  Vol 1 351: {title: Standard circling minima}
  Vol 1 352-359: {title: Reserved, state: administrative}
  Vol 1 360: {title: Alternate weather minima, state: administrative}
  Vol 1 361-369: {title: Reserved, state: administrative}
  Vol 1 370: {title: Take-off minima, state: administrative}
  Vol 1 371-399: {title: Reserved, state: administrative}
