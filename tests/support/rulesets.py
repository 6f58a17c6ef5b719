"""A small ruleset with its own kind of study, for tests of the authoring tools."""

from textwrap import dedent

MANIFEST = "format: 1\nid: {id}\nauthority: A\ndocument: D\nedition: E\neffective: 2020-01-01\nstanding: Invented.\n"
INPUTS = """
study: mast
root: site
records:
  site:
    fields:
      centre: {type: position, required: true}
      altitude: ft
"""
RULES = """
study: mast
for: site
rules:
  clearance: {cite: 1.1a, says: Clearance., value: 500 ft}
  top:
    cite: "1.2"
    says: The highest thing within a mile.
    value: highest(o in obstacles(circle(centre, 1 NM)) by o.elevation)
  minimum: {cite: "1.10", says: Minimum., report: true, value: top.elevation + clearance}
checks:
  high_enough: {cite: "1.3", says: High enough., when: given(altitude), must: altitude >= minimum, else: Too low.}
"""


def write_ruleset(folder, manifest="", **files):
    """Each keyword is a YAML file, with `__` for a slash. Without `extends`, it has the mast rules."""
    texts = {} if "extends" in manifest else {"inputs": INPUTS, "site": RULES}
    texts |= {"ruleset": MANIFEST.format(id=folder.name) + manifest, **files}
    for name, text in texts.items():
        path = folder / f"{name.replace('__', '/')}.yaml"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(dedent(text).lstrip("\n"), encoding="utf-8")
    return folder


def mast_study(expect, altitude="1000 ft"):
    """A tower of 700 ft stands 0.6 NM from the centre, and one of 900 ft stands 1.2 NM from it."""
    return f"""
        format: 1
        kind: mast
        centre: 10N 20E
        {f"altitude: {altitude}" if altitude else ""}
        test:
          ground: 100 ft
          obstacles:
            - {{id: near, position: 10.01N 20E, elevation: 700 ft}}
            - {{id: far, position: 10.02N 20E, elevation: 900 ft}}
          expect: {expect}
    """
