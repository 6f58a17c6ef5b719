# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 2 7.1: {title: RNAV basics, state: administrative}
  Vol 2 7.1.1: {title: Lines of minima to publish}
  Vol 2 7.1.2: {title: Segment widths}
  Vol 2 7.1.3: {title: Taper at 30 NM on a straight leg}
  Vol 2 7.1.4: {title: Taper at 30 NM on an RF leg}
  Vol 2 7.1.5: {title: What counts as a turn}
  Vol 2 7.1.6: {title: "Bank, turn altitude and speed"}
  Vol 2 7.1.7: {title: Turn radius}
  Vol 2 7.1.8: {title: Turn construction, state: administrative}
  Vol 2 7.1.9: {title: Fly-over turn}
  Vol 2 7.1.10: {title: Fly-by turn}
  Vol 2 7.1.11: {title: RF turn}
  Vol 2 7.1.12: {title: Shortest DF leg after a fly-over}
  Vol 2 7.1.13: {title: Descent gradient limits}
  Vol 2 7.1.14: {title: Computing the descent gradient}
  Vol 2 7.1.15: {title: "Feeder, Q and T routes"}
  Vol 2 7.1.16: {title: Feeder length}
  Vol 2 7.1.17: {title: Feeder width}
  Vol 2 7.1.18: {title: Feeder clearance}
  Vol 2 7.1.19: {title: Descent and deceleration by segment}
  Vol 2 7.1.20: {title: Reserved, state: administrative}
  Vol 2 7.1.21: {title: Reserved, state: administrative}
  Vol 2 7.1.22: {title: Terminal segments, state: administrative}
  Vol 2 7.1.23: {title: Initial segment defined, state: administrative}
  Vol 2 7.1.24: {title: Course reversal}
  Vol 2 7.1.25: {title: Initial alignment}
  Vol 2 7.1.26: {title: Initial length}
  Vol 2 7.1.27: {title: Pointer to initial width, state: administrative}
  Vol 2 7.1.28: {title: Initial clearance}
  Vol 2 7.1.29: {title: Hold as an initial segment}
  Vol 2 7.1.30: {title: Intermediate area at the final fix}
  Vol 2 7.1.31: {title: Largest turn at the final fix}
  Vol 2 7.1.32: {title: Intermediate length}
  Vol 2 7.1.33: {title: Intermediate width}
  Vol 2 7.1.34: {title: Intermediate clearance}
  Vol 2 7.1.35: {title: Closest intermediate fix}
  Vol 2 7.1.36: {title: Glidepath angles allowed}
  Vol 2 7.1.37: {title: Threshold crossing height}
  Vol 2 7.1.38: {title: Flight path alignment point}
  Vol 2 7.1.39: {title: Position of the final fix}
  Vol 2 7.1.40: {title: Glidepath altitude at a fix}
  Vol 2 7.1.41: {title: Same fixes on one chart}
  Vol 2 7.1.42: {title: Minima with a penetrated obstacle free zone}
  Vol 2 7.1.43: {title: Pointer to the qualification surface, state: administrative}
  Vol 2 7.1.44: {title: Pointer to the precision obstacle free zone, state: administrative}
  Vol 2 7.1.45: {title: Missed approach lines and slope}
  Vol 2 7.1.46: {title: Pointer to the missed approach altitude}
  Vol 2 7.1.47: {title: Pointer to climb in hold}
