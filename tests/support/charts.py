"""Short words for the whole-study tests of vectoring charts."""

from functools import cache
from unittest import mock

from clearway.evaluation.functions import LIBRARY
from clearway.rulesets.editions import find_edition
from clearway.rulesets.ruleset import compile_criteria
from support.studies import NM, ORIGIN, RULESETS, at, evaluate, write_chart, written

NOTICE, CHANGE_21, SENEAM, TP_308 = RULESETS
HAIR = 5 / NM  # 5 m, in NM


def radar(position=ORIGIN, **fields):
    return {"position": written(position), "variation": "10E", "type": "ASR", "ramp": True, **fields}


def disc(centre, miles):
    return {"circle": f"{miles} NM", "centre": written(centre)}


def small_sector(**fields):
    return [{"name": "A", "boundary": disc(ORIGIN, 1), **fields}]


def listed(id, position, feet, **columns):
    return {"id": id, "latitude": position[0], "longitude": position[1], "elevation_ft": feet, **columns}


def either_side(bearing, miles, origin=ORIGIN):
    """A tower of 3,000 ft just short of a range, and one of 6,000 ft just past it."""
    return [("NEAR", at(bearing, miles - HAIR, origin), 3000), ("FAR", at(bearing, miles + HAIR, origin), 6000)]


@cache
def criteria_of(ruleset):
    """Compiling takes longer than a small study does, so it is done once."""
    return compile_criteria(find_edition(ruleset), "vectoring-chart", LIBRARY)


def chart(folder, ruleset, sectors=None, *, round_=ORIGIN, reach=9, **keys):
    """Evaluate a chart whose radar is at ORIGIN and whose level terrain lies round `round_`."""
    keys.setdefault("radars", {"RDR": radar()})
    study = write_chart(folder, sectors or small_sector(), centre=round_, reach=reach, **keys)
    with mock.patch("clearway.evaluation.entry.criteria_for", return_value=criteria_of(ruleset)):
        return evaluate(study, ruleset)


def controlling(outcome, sector="A"):
    """The id or type of the controlling obstacle, and the minimum altitude."""
    obstacle = outcome.value(sector, "controlling_obstacle")
    return obstacle["id"] or obstacle["type"], outcome.value(sector)
