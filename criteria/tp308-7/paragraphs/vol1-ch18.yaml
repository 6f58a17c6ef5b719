# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 1 1800: {title: General, state: administrative}
  Vol 1 1801: {title: Terminology, state: administrative}
  Vol 1 1802: {title: Development concept}
  Vol 1 1803: {title: Tolerances assumed, state: administrative}
  Vol 1 1804: {title: Holding fixes}
  Vol 1 1805-1809: {title: Reserved, state: administrative}
  Vol 1 1810-1819: {title: Reserved, state: administrative}
  Vol 1 1820: {title: Level holding}
  Vol 1 1821: {title: DME holding}
  Vol 1 1822:
    title: Shuttle procedures
    state: partial
    missing: The optional smaller templates for the lower steps of a shuttle. The largest one is used throughout.
  Vol 1 1823: {title: Holding on a localizer}
  Vol 1 1824:
    title: GPS holding
    state: partial
    missing: The waypoint displacement area of Table 16-1, which this edition no longer holds.
  Vol 1 1825-1829: {title: Reserved, state: administrative}
  Vol 1 1830: {title: Reserved, state: administrative}
  Vol 1 1831: {title: Using the templates}
  Vol 1 1832: {title: Drawing a holding area}
  Vol 1 1833-1899: {title: Reserved, state: administrative}
