# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 2 3.1: {title: General, state: administrative}
  Vol 2 3.1.1: {title: Criteria that this volume cancels, state: administrative}
  Vol 2 3.2: {title: Definitions, state: administrative}
  Vol 2 3.2.1: {title: 3D approach defined, state: administrative}
  Vol 2 3.2.2: {title: ATS route defined, state: administrative}
  Vol 2 3.2.3: {title: Airport reference point defined, state: administrative}
  Vol 2 3.2.4: {title: Along-track distance defined, state: administrative}
  Vol 2 3.2.5: {title: Along-track tolerance defined, state: administrative}
  Vol 2 3.2.6: {title: Approach surface baseline defined, state: administrative}
  Vol 2 3.2.7: {title: RNAV defined, state: administrative}
  Vol 2 3.2.8: {title: Authorization required defined, state: administrative}
  Vol 2 3.2.9: {title: Average coldest temperature defined, state: administrative}
  Vol 2 3.2.10: {title: Barometric altitude defined, state: administrative}
  Vol 2 3.2.11: {title: Baseline defined, state: administrative}
  Vol 2 3.2.12: {title: Course change defined, state: administrative}
  Vol 2 3.2.13: {title: CF leg defined, state: administrative}
  Vol 2 3.2.14: {title: CA leg defined, state: administrative}
  Vol 2 3.2.15: {title: CI leg defined, state: administrative}
  Vol 2 3.2.16: {title: Cross-track tolerance defined, state: administrative}
  Vol 2 3.2.17: {title: Decision altitude defined, state: administrative}
  Vol 2 3.2.18: {title: Departure end of runway defined, state: administrative}
  Vol 2 3.2.19: {title: Departure reference line defined, state: administrative}
  Vol 2 3.2.20: {title: Departure reference point}
  Vol 2 3.2.21: {title: Descent gradient defined, state: administrative}
  Vol 2 3.2.22: {title: DF leg defined, state: administrative}
  Vol 2 3.2.23: {title: Turn anticipation distance defined, state: administrative}
  Vol 2 3.2.24: {title: Early turn point defined, state: administrative}
  Vol 2 3.2.25: {title: Earth curvature defined, state: administrative}
  Vol 2 3.2.26: {title: Fictitious threshold point defined}
  Vol 2 3.2.27: {title: Final approach course defined, state: administrative}
  Vol 2 3.2.28: {title: Final approach fix defined, state: administrative}
  Vol 2 3.2.29: {title: Final approach segment defined, state: administrative}
  Vol 2 3.2.30: {title: Fix displacement tolerance defined, state: administrative}
  Vol 2 3.2.31: {title: Flight control computer defined, state: administrative}
  Vol 2 3.2.32: {title: Flight management system defined, state: administrative}
  Vol 2 3.2.33: {title: Flight path alignment point defined, state: administrative}
  Vol 2 3.2.34: {title: Flight path control point defined, state: administrative}
  Vol 2 3.2.35: {title: Final roll-out point defined, state: administrative}
  Vol 2 3.2.36: {title: Fly-by fix defined, state: administrative}
  Vol 2 3.2.37: {title: Fly-over fix defined, state: administrative}
  Vol 2 3.2.38: {title: Geoid height defined, state: administrative}
  Vol 2 3.2.39: {title: Geographic positioning navigation defined, state: administrative}
  Vol 2 3.2.40: {title: Glidepath angle defined, state: administrative}
  Vol 2 3.2.41: {title: Glidepath qualification surface defined, state: administrative}
  Vol 2 3.2.42: {title: Azimuth reference point}
  Vol 2 3.2.43: {title: GNSS defined, state: administrative}
  Vol 2 3.2.44: {title: Ground point of intercept}
  Vol 2 3.2.45: {title: VA leg defined, state: administrative}
  Vol 2 3.2.46: {title: VI leg defined, state: administrative}
  Vol 2 3.2.47: {title: Height above ellipsoid}
  Vol 2 3.2.48: {title: Height above threshold defined, state: administrative}
  Vol 2 3.2.49: {title: Initial approach fix defined, state: administrative}
  Vol 2 3.2.50: {title: Initial climb area defined, state: administrative}
  Vol 2 3.2.51: {title: Initial course defined, state: administrative}
  Vol 2 3.2.52: {title: ILS defined, state: administrative}
  Vol 2 3.2.53: {title: Intermediate fix defined, state: administrative}
  Vol 2 3.2.54: {title: Standard atmosphere defined, state: administrative}
  Vol 2 3.2.55: {title: Indicated airspeed defined, state: administrative}
  Vol 2 3.2.56: {title: Landing threshold point defined, state: administrative}
  Vol 2 3.2.57: {title: LNAV defined, state: administrative}
  Vol 2 3.2.58: {title: LNAV/VNAV defined, state: administrative}
  Vol 2 3.2.59: {title: LP defined, state: administrative}
  Vol 2 3.2.60: {title: Localizer defined, state: administrative}
  Vol 2 3.2.61: {title: LPV defined, state: administrative}
  Vol 2 3.2.62: {title: Maximum descent rate defined, state: administrative}
  Vol 2 3.2.63: {title: Missed approach point defined, state: administrative}
  Vol 2 3.2.64: {title: Minimum descent altitude defined, state: administrative}
  Vol 2 3.2.65: {title: Minimum en route altitude defined, state: administrative}
  Vol 2 3.2.66: {title: Procedure without vertical guidance defined, state: administrative}
  Vol 2 3.2.67: {title: Obstacle defined, state: administrative}
  Vol 2 3.2.68: {title: Obstacle clearance surface defined, state: administrative}
  Vol 2 3.2.69: {title: Obstacle evaluation area defined, state: administrative}
  Vol 2 3.2.70: {title: Obstacle identification surface defined, state: administrative}
  Vol 2 3.2.71: {title: Obstacle coordinates defined, state: administrative}
  Vol 2 3.2.72: {title: Precise final approach fix defined, state: administrative}
  Vol 2 3.2.73: {title: Q route defined, state: administrative}
  Vol 2 3.2.74: {title: RF leg defined, state: administrative}
  Vol 2 3.2.75: {title: Reference datum point defined, state: administrative}
  Vol 2 3.2.76: {title: Reference fix defined, state: administrative}
  Vol 2 3.2.77: {title: Reference line defined, state: administrative}
  Vol 2 3.2.78: {title: Reference navaid defined, state: administrative}
  Vol 2 3.2.79: {title: RNP defined, state: administrative}
  Vol 2 3.2.80: {title: Required clearance defined, state: administrative}
  Vol 2 3.2.81: {title: Runway threshold defined, state: administrative}
  Vol 2 3.2.82: {title: Standard approach procedure defined, state: administrative}
  Vol 2 3.2.83: {title: Standard departure defined, state: administrative}
  Vol 2 3.2.84: {title: Standard arrival defined, state: administrative}
  Vol 2 3.2.85: {title: Start of climb defined, state: administrative}
  Vol 2 3.2.86: {title: Threshold crossing height defined, state: administrative}
  Vol 2 3.2.87: {title: TF leg defined, state: administrative}
  Vol 2 3.2.88: {title: True airspeed defined, state: administrative}
  Vol 2 3.2.89: {title: Turn anticipation defined, state: administrative}
  Vol 2 3.2.90: {title: Turn fix defined, state: administrative}
  Vol 2 3.2.91: {title: Turn initiation area defined, state: administrative}
  Vol 2 3.2.92: {title: Vertical error budget defined, state: administrative}
  Vol 2 3.2.93: {title: Visual glide slope indicator defined, state: administrative}
  Vol 2 3.2.94: {title: Visual segment defined, state: administrative}
  Vol 2 3.2.95: {title: Waypoint defined, state: administrative}
  Vol 2 3.2.96: {title: WAAS defined, state: administrative}
