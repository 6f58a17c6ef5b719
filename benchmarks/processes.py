"""Runs whole processes, and measures them."""

import json
import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

SHARED = Path(os.environ.get("CLEARWAY_SHARED", Path(__file__).resolve().parents[2] / "shared"))

# A child's peak memory starts at its parent's, so a small process stands between.
_MEASURER = """
import os, sys
_, status, usage = os.wait4(os.spawnv(os.P_NOWAIT, sys.executable, [sys.executable, *sys.argv[1:]]), 0)
print(usage.ru_utime + usage.ru_stime, usage.ru_maxrss, file=sys.stderr)
"""
_MEMORY_UNIT = 1 if sys.platform == "darwin" else 1024


@dataclass(frozen=True)
class Measure:
    wall: float
    cpu: float
    megabytes: float
    output: object


def measured(arguments: list, scratch: Path) -> Measure:
    """One run of Python. Bytecode is kept, as it is for an installed package."""
    settings = {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(scratch / "bytecode")}
    command = [sys.executable, "-S", "-c", _MEASURER, *map(str, arguments)]
    start = time.perf_counter()
    done = subprocess.run(command, env=os.environ | settings, capture_output=True, text=True, check=True)
    wall = time.perf_counter() - start
    if not done.stdout:
        sys.exit(f"{' '.join(map(str, arguments))} gave no result:\n{done.stderr}")
    cpu, memory = map(float, done.stderr.split()[-2:])
    return Measure(wall, cpu, memory * _MEMORY_UNIT / 1e6, json.loads(done.stdout))


def best_of(runs: int, commands: dict[str, list], scratch: Path) -> dict[str, Measure]:
    """The commands take turns, so that a busy spell falls on all of them. The first round only warms up."""
    rounds = [{name: measured(command, scratch) for name, command in commands.items()} for _ in range(runs + 1)][1:]
    return {
        name: Measure(
            min(each[name].wall for each in rounds),
            min(each[name].cpu for each in rounds),
            max(each[name].megabytes for each in rounds),
            rounds[-1][name].output,
        )
        for name in commands
    }


def evaluating(study: Path) -> list:
    return ["-m", "clearway", "evaluate", study, "--json"]


def write_chart(path: Path, **keys: object) -> Path:
    """A multi-sensor chart, so that every sector has the same 5 NM buffer."""
    study = {"format": 1, "kind": "vectoring-chart", "ruleset": "faa-n8260.57", "adaptation": "multi-sensor"}
    study |= {"mountainous": True, "vegetation": "0 ft", "obstacles": []}
    path.write_text(json.dumps(study | keys, default=str, indent=1), encoding="utf-8")
    return path


def print_table(measures: dict[str, Measure]) -> None:
    print(f"{'':24}{'wall s':>8}{'CPU s':>8}{'MB':>8}")
    for name, each in measures.items():
        print(f"{name:24}{each.wall:8.2f}{each.cpu:8.2f}{each.megabytes:8.0f}")


def print_goals(goals: dict[str, bool]) -> bool:
    for goal, is_met in goals.items():
        print(f"{'met   ' if is_met else 'MISSED'}  {goal}")
    return all(goals.values())
