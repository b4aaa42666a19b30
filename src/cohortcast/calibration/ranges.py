"""All the ranges together: fitted on some states, and scored on others."""

from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from cohortcast.calibration import areas, parts
from cohortcast.calibration.backtests import Run
from cohortcast.calibration.long_record import LongRecord
from cohortcast.calibration.output import write_seed


@dataclass(frozen=True)
class Scored:
    """Errors with their half-widths. A frame named `short` has those of the backtests alone."""

    run: Run
    short_totals: pd.DataFrame
    stand_in: pd.DataFrame
    short_stand_in: pd.DataFrame

    @classmethod
    def joined(cls, halves: list["Scored"]) -> "Scored":
        frames = (
            pd.concat([getattr(half, name) for half in halves], ignore_index=True)
            for name in ("short_totals", "stand_in", "short_stand_in")
        )
        return cls(Run.joined([half.run for half in halves]), *frames)


@dataclass(frozen=True)
class Ranges:
    """`short` is the fit of totals to the backtests alone, and `stand_in` has every state."""

    totals: areas.Fits
    short: areas.Fits
    age_groups: pd.DataFrame
    households: pd.DataFrame
    stand_in: pd.DataFrame | None

    @classmethod
    def fit(cls, run: Run, record: LongRecord | None, seeds_dir: Path) -> "Ranges":
        """On the states of `run`. What there is nothing to fit on keeps its seed."""
        backtests = run.totals[run.totals["is_county_backtest"]]
        short = areas.fit_backtests(backtests)
        totals, stand_in = areas.fits_of(pd.read_csv(seeds_dir / "forecast_intervals.csv")), None
        if record is not None:
            stand_in = record.errors(backtests)
            fitted_on = stand_in[stand_in["fold"].isin(backtests["fold"].unique())]
            totals = areas.fit_long_record(fitted_on, backtests)

        seed = pd.read_csv(
            seeds_dir / "part_intervals.csv", dtype={"age_from": "Int64", "age_to": "Int64"}
        )
        is_households = seed["part"] == "households"
        of_these_years = areas.with_ranges(backtests, short)
        # One year of ages gives a launch no pattern of its own, and errors unlike a usual launch's.
        usual = run.age_groups[run.age_groups["has_age_pattern"]]
        age_groups, households = (
            parts.fit_parts(parts.with_totals(errors, of_these_years), rows)
            if len(errors)
            else rows
            for errors, rows in (
                (usual, seed[~is_households]),
                (run.households, seed[is_households]),
            )
        )
        return cls(totals, short, age_groups, households, stand_in)

    def score(self, run: Run) -> Scored:
        totals = areas.with_ranges(run.totals, self.totals)
        with_ranges = Run(
            totals,
            parts.with_ranges(parts.with_totals(run.age_groups, totals), self.age_groups),
            parts.with_ranges(parts.with_totals(run.households, totals), self.households),
        )
        short_totals = areas.with_ranges(run.totals, self.short)
        if self.stand_in is None:
            return Scored(with_ranges, short_totals, pd.DataFrame(), pd.DataFrame())
        rows = self.stand_in[self.stand_in["fold"].isin(totals["fold"].unique())]
        stand_in, short = (areas.with_ranges(rows, fits) for fits in (self.totals, self.short))
        return Scored(with_ranges, short_totals, stand_in, short)

    def write(self, seeds_dir: Path) -> None:
        if self.stand_in is not None:
            write_seed(areas.seed_of(self.totals), seeds_dir / "forecast_intervals.csv")
        write_seed(pd.concat([self.age_groups, self.households]), seeds_dir / "part_intervals.csv")
