# yaml-language-server: $schema=../../../schemas/paragraphs.schema.json
# The states are model-labelled. A paragraph without one is computable.
paragraphs:
  Vol 1 1700-1709: {title: Reserved, state: administrative}
  Vol 1 1710: {title: En route areas, state: administrative}
  Vol 1 1711: {title: Primary areas}
  Vol 1 1712: {title: Secondary areas}
  Vol 1 1713: {title: Turning segments}
  Vol 1 1714: {title: Applying the turn areas}
  Vol 1 1715:
    title: Turn area template
    state: partial
    missing: The corners that 1715c allows to be deleted, which only its lost figures define. They stay protected.
  Vol 1 1716: {title: Change over points}
  Vol 1 1717: {title: Course change effect}
  Vol 1 1718: {title: Reserved, state: administrative}
  Vol 1 1719: {title: Areas to protect, state: administrative}
  Vol 1 1720: {title: Primary clearance}
  Vol 1 1721: {title: Secondary clearance}
  Vol 1 1722: {title: Clearance graph}
  Vol 1 1723-1729: {title: Reserved, state: administrative}
  Vol 1 1730: {title: Minimum reception altitudes, state: judgement}
  Vol 1 1731: {title: En route holding altitudes}
  Vol 1 1732: {title: Minimum en route altitudes}
  Vol 1 1733-1739: {title: Reserved, state: administrative}
  Vol 1 1740: {title: Navigational gap criteria}
  Vol 1 1741-1749: {title: Reserved, state: administrative}
  Vol 1 1750: {title: LF airways or routes}
  Vol 1 1751: {title: Routes between LF and VHF facilities}
  Vol 1 1752: {title: Variation on LF tracks}
  Vol 1 1753-1759: {title: Reserved, state: administrative}
  Vol 1 1760: {title: En route fixes}
  Vol 1 1761: {title: VHF fixes}
  Vol 1 1762: {title: LF or VHF/LF fixes}
  Vol 1 1763-1799: {title: Reserved, state: administrative}
