"""What a projection of frames logs about its inputs and its results."""

import numpy as np

from cohortcast.engine.parameters import Array, county_totals
from cohortcast.engine.projection import ProjectedYear
from cohortcast.frames.grid import Grid, logger
from cohortcast.frames.settings import YOUNGEST_OPEN_AGE

BIRTHS_PER_PERSON = (0.002, 0.06)
LARGEST_YEARLY_CHANGE = 0.1


def log_issues(name: str, issues: list[str]) -> None:
    for issue in issues:
        logger.warning("%s: %s", name, issue)


def log_surprises(grid: Grid, start: Array, years: list[ProjectedYear]) -> None:
    """Flooring in every year that it happens; the rest in the first."""
    first: dict[str, str] = {}
    before = start
    for step in years:
        if floored := step.floored_cohorts.sum():
            logger.warning("%d cohorts would be negative in %d; set to 0.", floored, step.year)
        if before[..., YOUNGEST_OPEN_AGE:].any():
            first = _surprises(grid, before, step) | first
        before = step.cohorts
    for message in first.values():
        logger.warning("%s", message)


def _surprises(grid: Grid, before: Array, step: ProjectedYear) -> dict[str, str]:
    found = {}
    people = county_totals(before)
    birth_rate = step.births[people > 0] / people[people > 0]
    growth = step.population[people > 0] / people[people > 0] - 1
    low, high = BIRTHS_PER_PERSON
    if len(odd := birth_rate[(birth_rate < low) | (birth_rate > high)]):
        found["births"] = (
            f"Implausible births in {step.year}: {1000 * odd[0]:,.1f} per 1,000 people."
        )
    if len(odd := growth[np.abs(growth) > LARGEST_YEARLY_CHANGE]):
        found["growth"] = f"Implausible growth in {step.year}: {odd[0]:+.0%} in one year."
    vanished = np.zeros(before.shape, dtype=bool)
    vanished[..., 1:] = (before[..., :-1] >= 1) & (step.cohorts[..., 1:] == 0)
    if vanished.any():
        found["vanished"] = f"In {step.year}, {grid.describe(vanished)} have vanished."
    return found
