"""Between frames with a row per cohort and the engine's arrays."""

import logging
from dataclasses import dataclass

import numpy as np
import pandas as pd

from cohortcast.engine.parameters import SEXES, Array
from cohortcast.errors import InvalidInputError

logger = logging.getLogger("cohortcast")

COHORT_KEYS = ("geoid", "race", "sex", "age")


def require_columns(frame: pd.DataFrame, name: str, *columns: str) -> None:
    if missing := [column for column in columns if column not in frame]:
        raise InvalidInputError(f"{name} lacks the column {', '.join(missing)}.")


def rows_for_year(rates: pd.DataFrame, name: str, year: int | None) -> pd.DataFrame:
    """Rates dated Y carry the population from Y to Y + 1, and hold until later ones begin."""
    if "year" not in rates or rates.empty:
        return rates
    years = rates["year"].unique()
    if len(years) == 1:
        return rates
    if year is None:
        raise InvalidInputError(f"{name} has several years, so the year must be given.")
    if years.min() > year:
        raise InvalidInputError(f"{name} starts in {years.min()}, but {year} is needed.")
    return rates[rates["year"] == years[years <= year].max()]


@dataclass(frozen=True)
class Grid:
    """The labels along each axis. Without a `geoid` column there is one unnamed county."""

    axes: dict[str, pd.Index]
    has_geoid: bool

    @classmethod
    def of(cls, frame: pd.DataFrame, name: str, max_age: int) -> "Grid":
        require_columns(frame, name, "age", "sex", "race")
        if frame.empty:
            raise InvalidInputError(f"{name} has no rows.")
        has_geoid = "geoid" in frame
        labels = (
            frame["geoid"].unique() if has_geoid else [""],
            frame["race"].unique(),
            SEXES,
            range(max_age + 1),
        )
        return cls(dict(zip(COHORT_KEYS, map(pd.Index, labels), strict=True)), has_geoid)

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(len(axis) for axis in self.axes.values())

    def array(self, frame: pd.DataFrame, name: str, value: str) -> Array:
        """NaN where the frame has no row. A key that the frame lacks applies all along its axis."""
        require_columns(frame, name, "age", value)
        values = pd.to_numeric(frame[value], errors="coerce").to_numpy(float)
        if not np.isfinite(values).all():
            raise InvalidInputError(f"{name} has a {value} that is missing or not a number.")
        if "geoid" in frame and not self.has_geoid:
            if frame["geoid"].nunique() > 1:
                raise InvalidInputError(f"{name} has several geoids, but the population has none.")
            frame = frame.drop(columns="geoid")

        positions = {key: self._positions(frame, name, key) for key in COHORT_KEYS if key in frame}
        # Rates may cover more races and counties than the population has.
        is_wanted = np.all([found >= 0 for found in positions.values()], axis=0)
        shape = [len(axis) if key in positions else 1 for key, axis in self.axes.items()]
        indices = [positions[key][is_wanted] if key in positions else 0 for key in COHORT_KEYS]
        cells = np.ravel_multi_index(tuple(indices), shape)
        if len(np.unique(cells)) < len(cells):
            raise InvalidInputError(f"{name} has more than one row for a cohort.")
        array = np.full(shape, np.nan)
        array.flat[cells] = values[is_wanted]
        return np.broadcast_to(array, self.shape).copy()

    def _positions(self, frame: pd.DataFrame, name: str, key: str) -> np.ndarray:
        found = self.axes[key].get_indexer(frame[key])
        if key in ("sex", "age") and (found < 0).any():
            allowed = " or ".join(SEXES) if key == "sex" else f"0 to {self.axes['age'][-1]}"
            raise InvalidInputError(
                f"{name} has {key} {frame[key][found < 0].iloc[0]}, not {allowed}."
            )
        return found

    def describe(self, cohorts: np.ndarray) -> str:
        """Count the cohorts that are true, and name the first."""
        first = zip(self.axes.items(), np.argwhere(cohorts)[0], strict=True)
        labels = ", ".join(f"{key} {axis[at]}" for (key, axis), at in first if axis[at] != "")
        return f"{cohorts.sum():,} cohorts (the first: {labels})"

    def zero_filled(self, array: Array, name: str, needed: np.ndarray | bool = True) -> Array:
        if (is_missing := np.isnan(array) & needed).any():
            logger.warning("%s has no row for %s; taken as 0.", name, self.describe(is_missing))
        return np.nan_to_num(array)

    def holds(self, frame: pd.DataFrame) -> np.ndarray:
        """Which cohorts the frame has a row for."""
        return ~np.isnan(self.array(frame, "population", "population"))

    def frame(
        self, cohorts: Array, year: int | None, only: np.ndarray | None = None
    ) -> pd.DataFrame:
        """A row for each cohort, or for those that `only` marks."""
        index = pd.MultiIndex.from_product(self.axes.values(), names=list(self.axes))
        frame = index.to_frame(index=False).assign(year=year, population=cohorts.ravel())
        keys = ["geoid"] * self.has_geoid + ["year"] * (year is not None) + ["age", "sex", "race"]
        frame = frame if only is None else frame[only.ravel()].reset_index(drop=True)
        return frame[[*keys, "population"]]
