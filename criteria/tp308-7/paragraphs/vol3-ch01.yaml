# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 3 1.0: {title: Purpose, state: administrative}
  Vol 3 1.1: {title: Background, state: administrative}
  Vol 3 1.2: {title: Definitions, state: administrative}
  Vol 3 1.2.1: {title: Approach surface base line defined, state: administrative}
  Vol 3 1.2.2: {title: Barometric altitude defined, state: administrative}
  Vol 3 1.2.3: {title: Barometric vertical navigation defined, state: administrative}
  Vol 3 1.2.4: {title: Decision altitude defined, state: administrative}
  Vol 3 1.2.5: {title: Departure end of runway defined, state: administrative}
  Vol 3 1.2.6: {title: Fictitious threshold point}
  Vol 3 1.2.7: {title: Flight path alignment point defined, state: administrative}
  Vol 3 1.2.8: {title: Flight path control point}
  Vol 3 1.2.9: {title: Geoid height defined, state: administrative}
  Vol 3 1.2.10: {title: Glidepath angle defined, state: administrative}
  Vol 3 1.2.11: {title: Ground point of intercept defined, state: administrative}
  Vol 3 1.2.12: {title: Height above ellipsoid}
  Vol 3 1.2.13: {title: Height above touchdown}
  Vol 3 1.2.14: {title: Reserved, state: administrative}
  Vol 3 1.2.15: {title: Reserved, state: administrative}
  Vol 3 1.2.16: {title: Landing threshold point defined, state: administrative}
  Vol 3 1.2.17: {title: Lateral navigation defined, state: administrative}
  Vol 3 1.2.18: {title: Reserved, state: administrative}
  Vol 3 1.2.19: {title: Object free zone defined, state: administrative}
  Vol 3 1.2.20: {title: Clearance surface defined, state: administrative}
  Vol 3 1.2.21: {title: Positive vertical/horizontal guidance defined, state: administrative}
  Vol 3 1.2.22: {title: Precision approach defined, state: administrative}
  Vol 3 1.2.23: {title: Precision approach radar defined, state: administrative}
  Vol 3 1.2.24: {title: Precision final approach fix defined, state: administrative}
  Vol 3 1.2.25: {title: Pseudo ground point of intercept defined, state: administrative}
  Vol 3 1.2.26: {title: Radio altimeter height defined, state: administrative}
  Vol 3 1.2.27: {title: Required navigation performance defined, state: administrative}
  Vol 3 1.2.28: {title: Runway threshold defined, state: administrative}
  Vol 3 1.2.29: {title: Three-dimensional point/waypoint defined, state: administrative}
  Vol 3 1.2.30: {title: Touchdown zone elevation}
  Vol 3 1.2.31: {title: Two-dimensional point/waypoint defined, state: administrative}
  Vol 3 1.2.32: {title: Wide area augmentation system defined, state: administrative}
