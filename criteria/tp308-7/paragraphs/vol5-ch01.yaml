# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 5 100: {title: General, state: administrative}
  Vol 5 101: {title: Terminology and abbreviations}
  Vol 5 102: {title: Reserved, state: administrative}
  Vol 5 103: {title: Type of procedure}
  Vol 5 104: {title: Facilities not covered, state: administrative}
  Vol 5 105: {title: Procedure identification}
  Vol 5 106: {title: General criteria}
  Vol 5 107: {title: Point in space approach}
  Vol 5 108: {title: Approach categories}
  Vol 5 109: {title: Procedure construction, state: administrative}
  Vol 5 110: {title: Descent gradient}
  Vol 5 111: {title: Initial segments on straight courses and arcs}
  Vol 5 112: {title: Procedure turn}
  Vol 5 113: {title: Straight intermediate}
  Vol 5 114: {title: Arc intermediate}
  Vol 5 115: {title: Intermediate in a procedure turn}
  Vol 5 116: {title: Final approach}
  Vol 5 117: {title: Missed approach point}
  Vol 5 118: {title: Straight missed approach area}
  Vol 5 119: {title: Straight missed approach clearance}
  Vol 5 120: {title: Turning missed approach area}
  Vol 5 121: {title: Turning missed approach clearance}
  Vol 5 122: {title: Straight then turning missed approach}
  Vol 5 123: {title: Holding alignment}
  Vol 5 124: {title: Holding area}
  Vol 5 125: {title: Application, state: administrative}
  Vol 5 126: {title: Altitudes}
  Vol 5 127: {title: Visibility}
  Vol 5 128: {title: Visibility credit}
  Vol 5 129: {title: Take-off minima, state: administrative}
  Vol 5 130: {title: General}
  Vol 5 131: {title: Initial and intermediate segments, state: administrative}
  Vol 5 132: {title: Final segment}
  Vol 5 133: {title: Final segment}
  Vol 5 134: {title: Reserved, state: administrative}
  Vol 5 135: {title: Missed approach point}
  Vol 5 136: {title: Radius of an arc final}
  Vol 5 137: {title: Alignment of an arc final}
  Vol 5 138: {title: Reserved, state: administrative}
  Vol 5 139: {title: General}
  Vol 5 140: {title: Final segment}
  Vol 5 141: {title: General, state: administrative}
  Vol 5 142: {title: Final segment}
  Vol 5 143: {title: Missed approach point}
  Vol 5 144-149: {title: Reserved, state: administrative}
  Vol 5 150: {title: General, state: administrative}
  Vol 5 151: {title: ILS intermediate}
  Vol 5 152: {title: ILS final}
  Vol 5 153: {title: ILS missed approach}
  Vol 5 154: {title: Reserved, state: administrative}
  Vol 5 155: {title: Localizer}
  Vol 5 156: {title: PAR intermediate}
  Vol 5 157: {title: Reserved, state: administrative}
  Vol 5 158: {title: PAR final}
  Vol 5 159: {title: PAR final alignment}
  Vol 5 160: {title: PAR final area}
  Vol 5 161: {title: Reserved, state: administrative}
  Vol 5 162: {title: PAR final surface}
  Vol 5 163: {title: Transitional surfaces}
  Vol 5 164: {title: Clearance}
  Vol 5 165:
    title: Glide slope landing area
    state: partial
    missing: An angle under 3 deg, which needs Volume 1, 1024 and 1025. They no longer exist.
  Vol 5 166: {title: Moving the glide slope}
  Vol 5 167: {title: Adjustment of DH}
  Vol 5 168: {title: Missed approach clearance}
  Vol 5 169: {title: Straight missed approach area}
  Vol 5 170: {title: Turning missed approach area}
  Vol 5 171: {title: PAR straight then turning missed approach}
  Vol 5 172: {title: ASR initial}
  Vol 5 173: {title: ASR intermediate}
  Vol 5 174:
    title: ASR final
    state: partial
    missing: The area and the clearance, which are those of Volume 1, 1044. It no longer exists.
  Vol 5 175: {title: ASR missed approach point}
  Vol 5 176-199: {title: Reserved, state: administrative}
