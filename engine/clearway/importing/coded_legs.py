"""The fixes, runways and legs of coded procedures, as a study writes them."""

from __future__ import annotations

import re
from typing import Any

from clearway.errors import InputError, Location, did_you_mean
from clearway.formats.arinc424 import Line, NavigationData
from clearway.importing.drafts import amount, east_or_west
from clearway.language.units import FOOT

Entry = dict[str, Any]

_ROLES = {"A": ["IAF"], "C": ["IAF"], "D": ["IAF", "IF"], "B": ["IF"], "I": ["IF"], "F": ["FAF"], "M": ["MAP"]}
_TURNS = {"L": "left", "R": "right"}
_OPPOSITE_SIDE = {"L": "R", "R": "L"}


def is_primary(line: Line, column: int) -> bool:
    """A continuation record repeats its primary's key, and holds other fields."""
    return line(column) in ("0", "1", "")


class CodedAirport:
    """Collects the fixes that legs refer to, and what the file could not supply."""

    def __init__(self, data: NavigationData, name: str) -> None:
        self.data, self.name = data, name
        self.section = "H" if data.records("HA", name) and not data.records("PA", name) else "P"
        self.fixes: dict[str, Entry] = {}
        self.lacking: list[str] = []
        self._names: dict[Line, str] = {}

    def records(self, subsection: str) -> list[Line]:
        return self.data.records(self.section + subsection, self.name)

    def reference(self) -> Line:
        if not (found := self.records("A")):
            hint = did_you_mean(self.name, self.data.keys("PA"))
            raise InputError.at(Location(self.data.path), f"the file has no airport {self.name}", hint)
        return found[0]

    def airport(self) -> Entry:
        line = self.reference()
        elevation = amount(line.figure(57, 61), "ft")
        variation = east_or_west(line.variation(52))
        return {"name": self.name, "position": line.position(33), "elevation": elevation, "variation": variation}

    def runway_lines(self) -> dict[str, Line]:
        return {line(16, 18): line for line in self.records("G") if is_primary(line, 22) and line.position(33)}

    def runways(self) -> dict[str, Entry]:
        lines = self.runway_lines()
        return {name: self._runway(name, line, lines.get(reciprocal(name))) for name, line in lines.items()}

    def _runway(self, name: str, line: Line, opposite: Line | None) -> Entry:
        threshold, displaced = line.position(33), line.figure(72, 75) or 0
        assert threshold
        end_elevation = None
        if opposite and (far := opposite.position(33)):
            beyond = opposite.figure(72, 75) or 0
            end = far.moved(far.bearing_to(threshold) + 180, beyond * FOOT)
            end_elevation = None if beyond else opposite.figure(67, 71)
        else:
            is_true = line(31) == "T"
            bearing = line.figure(28, 30) if is_true else line.figure(28, 31, 1)
            variation = 0.0 if is_true else self.reference().variation(52)
            if bearing is None or variation is None:
                raise line.error(f"runway {name} has neither an opposite end nor a bearing that can be made true")
            end = threshold.moved(bearing + variation, ((line.figure(23, 27) or 0) - displaced) * FOOT)
            self.lacking.append(f"the far end of runway {name}, which is placed by its rounded bearing and length")
        return {
            "threshold": threshold,
            "end": end,
            "threshold_elevation": amount(line.figure(67, 71), "ft"),
            "end_elevation": amount(end_elevation, "ft"),
            "displaced_threshold": amount(displaced or None, "ft"),
            "width": amount(line.figure(78, 80), "ft"),
        }

    def fix(self, at: Line, name_at: int, region_at: int, section_at: int) -> str | None:
        """Add the fix that these columns refer to, and give its name in the study."""
        if not (name := at(name_at, region_at - 1 if region_at - name_at < 6 else name_at + 4)):
            return None
        line = self.data.find(at(section_at, section_at + 1), name, at(region_at, region_at + 1), self.name)
        if line is None:
            raise at.error(f"the file does not hold the fix {name}", name_at)
        if line not in self._names:
            entry = self._described(line)
            # A VOR and an NDB may share their letters.
            self._names[line] = f"{name} {entry.get('type', 'waypoint')}" if name in self.fixes else name
            self.fixes[self._names[line]] = entry
        return self._names[line]

    def _described(self, line: Line) -> Entry:
        section, position = line(5) + (line(6) or (line(13) if line(5) in "PH" else "")), line.position(33)
        if section == "D":
            dme = line.position(56)
            distance_part = {"": "", "T": "TACAN", "M": "TACAN"}.get(line(29), "DME")
            type = {"": "VOR", "DME": "VOR/DME", "TACAN": "VORTAC"}[distance_part] if position else distance_part
            return {
                "position": position or dme,
                "type": type,
                "variation": east_or_west(line.variation(75)),
                "elevation": amount(line.figure(80, 84), "ft"),
                "dme_position": dme if position and dme != position else None,
            }
        if position is None:
            raise line.error("this record has no position", 33)
        if section in ("DB", "PN"):
            return {"position": position, "type": "NDB", "variation": east_or_west(line.variation(75))}
        if section == "PI":
            paired = self.data.find("D", line(14, 17), line(11, 12), self.name)
            return {
                "position": position,
                "type": "LOC/DME" if paired else "LOC",
                "variation": east_or_west(line.variation(91)),
                "course": amount(line.figure(52, 55, 1), "degM"),
                "course_width": amount(line.figure(84, 87, 2), "deg"),
                "dme_position": paired and paired.position(56),
            }
        by_navaids = section in ("EA", "PC", "HC") and line(27) in ("R", "C", "I")
        return {"position": position, "type": "runway" if section == "PG" else "intersection" if by_navaids else None}

    def leg(self, line: Line) -> Entry:
        path = line(48, 49)
        role = _ROLES.get(line(43), ["stepdown"] if line(42) in ("S", "A") else [])
        is_timed, is_true = line(75) == "T", line(74) == "T"
        lowest, highest = _altitudes(line)
        angle = line.figure(103, 106, 2)
        return {
            "path": path,
            "fix": self.fix(line, 30, 35, 37),
            "role": role[0] if len(role) == 1 else role,
            "fly_over": line(41) in ("Y", "B") or None,
            "navaid": self.fix(line, 51, 55, 79),
            "centre": self.fix(line, 107, 113, 115) if path == "RF" else None,
            "course": None if is_true or path in ("AF", "RF") else amount(line.figure(71, 74, 1), "degM"),
            "true_course": amount(line.figure(71, 73), "degT") if is_true and path not in ("AF", "RF") else None,
            "radial": amount(line.figure(63, 66, 1), "degM") if path in ("CR", "VR") else None,
            "distance": None if is_timed or path in ("AF", "RF", "TF") else amount(line.figure(75, 78, 1), "NM"),
            "time": amount(line.figure(76, 78, 1), "min") if is_timed else None,
            "turn": _TURNS.get(line(44)),
            # The altitude coded at the missed approach point is that of the descent path, and not a minimum.
            "altitude": None if "MAP" in role else amount(lowest, "ft"),
            "highest_altitude": None if "MAP" in role else amount(highest, "ft"),
            "speed": amount(line.figure(100, 102), "kt") if line(118) != "+" else None,
            "vertical_angle": amount(abs(angle), "deg") if angle else None,
            "rnp": amount(navigation_performance(line, 45), "NM"),
        }


def navigation_performance(line: Line, first: int) -> float | None:
    """Two digits, and then how many places the point moves left."""
    return line.figure(first, first + 1, int(line.figure(first + 2, first + 2) or 0))


def _altitudes(line: Line) -> tuple[float | None, float | None]:
    """The lowest and the highest. Where a second altitude is that of a glidepath, it is not a limit."""
    first, second, meaning = line.altitude(85), line.altitude(90), line(83)
    if meaning == "B":
        return second, first
    if meaning == "C":
        return second, None
    if meaning in ("-", "Y"):
        return None, first
    return first, first if meaning in ("", "G", "I", "X") else None


def reciprocal(name: str) -> str:
    if not (match := re.fullmatch(r"(\d\d)(.?)", name)):
        return ""
    return f"{(int(match[1]) + 17) % 36 + 1:02}{_OPPOSITE_SIDE.get(match[2], match[2])}"
