# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 2 8.1: {title: Helicopter RNAV in general, state: administrative}
  Vol 2 8.1.1: {title: What the chapter is for, state: administrative}
  Vol 2 8.1.2: {title: Speeds assumed}
  Vol 2 8.1.3: {title: Basis of the criteria, state: administrative}
  Vol 2 8.1.4: {title: Definitions, state: administrative}
  Vol 2 8.1.5: {title: Kinds of approach, state: administrative}
  Vol 2 8.1.6: {title: Turn anticipation distance}
  Vol 2 8.1.7: {title: A missing definition, state: source-lost, why: Neither the heading nor the text survives between 8.1.6 and 8.1.8.}
  Vol 2 8.1.8: {title: Fly-over waypoint defined, state: administrative}
  Vol 2 8.1.9: {title: FATO defined, state: administrative}
  Vol 2 8.1.10: {title: Fictitious helipoint}
  Vol 2 8.1.11: {title: Flight path alignment point defined, state: administrative}
  Vol 2 8.1.12: {title: Flight technical error defined, state: administrative}
  Vol 2 8.1.13: {title: Azimuth reference point defined, state: administrative}
  Vol 2 8.1.14: {title: Geoid height defined, state: administrative}
  Vol 2 8.1.15: {title: Height above landing defined, state: administrative}
  Vol 2 8.1.16: {title: Height above surface}
  Vol 2 8.1.17: {title: Helipoint crossing height defined, state: administrative}
  Vol 2 8.1.18: {title: Helipoint defined, state: administrative}
  Vol 2 8.1.19: {title: Heliport defined, state: administrative}
  Vol 2 8.1.20: {title: Heliport elevation defined, state: administrative}
  Vol 2 8.1.21: {title: Heliport geometric centre defined, state: administrative}
  Vol 2 8.1.22: {title: Initial departure fix defined, state: administrative}
  Vol 2 8.1.23: {title: IFR heliport defined, state: administrative}
  Vol 2 8.1.24: {title: IFR runway defined, state: administrative}
  Vol 2 8.1.25: {title: Landing and takeoff site defined, state: administrative}
  Vol 2 8.1.26: {title: Landing threshold point defined, state: administrative}
  Vol 2 8.1.27: {title: Proceed VFR defined, state: administrative}
  Vol 2 8.1.28: {title: Reference datum point defined, state: administrative}
  Vol 2 8.1.29: {title: TLOF defined, state: administrative}
  Vol 2 8.1.30: {title: VFR heliport defined, state: administrative}
  Vol 2 8.1.31: {title: VFR runway defined, state: administrative}
  Vol 2 8.1.32: {title: Lowest instrument airspeed defined, state: administrative}
  Vol 2 8.1.33: {title: Visual segment descent angle}
  Vol 2 8.1.34: {title: Visual segment reference line}
  Vol 2 8.1.35: {title: LP defined, state: administrative}
  Vol 2 8.1.36: {title: Where to send corrections, state: administrative}
