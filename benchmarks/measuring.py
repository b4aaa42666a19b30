"""Clocks, and the line that each measurement prints."""

import os
import subprocess
import sys
import time
import timeit
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

YEARS = 20
COHORT_SHAPE = (6, 2, 91)
US_COUNTIES = 3144


@dataclass(frozen=True)
class Run:
    seconds: float
    peak_gb: float


def fastest(work: Callable[[], object], repeat: int = 3) -> float:
    return min(timeit.repeat(work, number=1, repeat=repeat))


def run(*command: object, cwd: Path, **variables: str) -> Run:
    """The peak is that of the command or of its largest child."""
    started = time.perf_counter()
    with (cwd / "printed.txt").open("w") as printed:
        process = subprocess.Popen(
            list(map(str, command)),
            cwd=cwd,
            stdout=printed,
            stderr=printed,
            env=os.environ | variables,
        )
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{command} failed:\n{(cwd / 'printed.txt').read_text()}")
    bytes_per_unit = 1 if sys.platform == "darwin" else 1024
    return Run(time.perf_counter() - started, usage.ru_maxrss * bytes_per_unit / 1e9)


def cohortcast(*arguments: object, cwd: Path, **variables: str) -> Run:
    return run(sys.executable, "-m", "cohortcast", *arguments, cwd=cwd, **variables)


def report(what: str, seconds: float, against: str = "", note: str = "") -> None:
    print(f"| {what} | {seconds:.3g} s | {against} | {note} |", flush=True)


def compare(what: str, seconds: float, yardstick: str, its_seconds: float, note: str = "") -> None:
    ratio = seconds / its_seconds
    result = f"{ratio:.2f}x" if ratio > 0.1 else f"{1 / ratio:,.0f}x faster"
    report(what, seconds, f"{yardstick}: {its_seconds:.3g} s", f"{result} {note}".strip())
