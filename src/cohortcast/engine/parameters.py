"""The engine's settings, and what a scenario assumes."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from cohortcast.errors import InvalidInputError

Array = NDArray[np.float64]

SEXES = ("Male", "Female")
MALE, FEMALE = 0, 1
MIGRATION_KINDS = ("average", "none", "forecast")


@dataclass(frozen=True)
class EngineConfig:
    """`max_age` is an open group: that age and over."""

    max_age: int = 90
    min_fertile_age: int = 15
    max_fertile_age: int = 49
    male_birth_share: float = 0.51

    def __post_init__(self) -> None:
        if self.max_age < 1:
            raise InvalidInputError(f"max_age must be at least 1, not {self.max_age}.")
        if not 0 <= self.min_fertile_age <= self.max_fertile_age:
            raise InvalidInputError("min_fertile_age must lie between 0 and max_fertile_age.")
        if not 0 <= self.male_birth_share <= 1:
            raise InvalidInputError("male_birth_share must lie between 0 and 1.")

    @property
    def fertile_ages(self) -> slice:
        return slice(self.min_fertile_age, self.max_fertile_age + 1)


@dataclass(frozen=True)
class Scenario:
    """A row of the scenarios seed. Changes and trends are fractions: 0.1 is +10%."""

    scenario: str = "custom"
    fertility_change: float = 0.0
    fertility_trend: float = 0.0
    mortality_improvement: float = 0.0
    migration: str = "average"
    migration_change: float = 0.0
    migration_sd: float = 0.0

    def __post_init__(self) -> None:
        if self.migration not in MIGRATION_KINDS:
            raise InvalidInputError(
                f"Scenario {self.scenario}: migration is {self.migration!r}, "
                f"but must be one of {', '.join(MIGRATION_KINDS)}."
            )
        if min(self.fertility_change, self.fertility_trend, -self.mortality_improvement) < -1:
            raise InvalidInputError(
                f"Scenario {self.scenario}: a rate cannot fall by more than 100%. "
                "Write changes as fractions: -0.1 for -10%."
            )

    def require_no_history(self) -> None:
        if self.migration_sd or self.migration == "forecast":
            raise InvalidInputError(
                f"Scenario {self.scenario} needs each county's migration history, which a frame "
                "of rates does not hold. Run it with cohortcast build."
            )


def county_totals(cohorts: Array) -> Array:
    return np.einsum("cn->c", cohorts.reshape(len(cohorts), -1))


def per_county(values: np.ndarray) -> np.ndarray:
    """Line up one value per county with the cohort axes."""
    return values[:, None, None, None]
