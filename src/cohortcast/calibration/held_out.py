"""Runs of the engine in which each half of the states has the other half's coefficients."""

from collections.abc import Iterator

import pandas as pd

from cohortcast.calibration.backtests import MODELS, Run, read_run, read_totals
from cohortcast.calibration.forecast import Backtests
from cohortcast.calibration.intervals import FOLDS
from cohortcast.calibration.workshop import Workshop
from cohortcast.errors import CohortcastError

# Each half of the states must itself hold enough of them to fit on.
FEWEST_STATES = 10
# The one launch that runs from a census to the next.
UNSEEN_LAUNCH = 2010


def require_states(backtests: Backtests) -> None:
    count = backtests.errors.query("is_scored")["state_fips"].nunique()
    if count < FEWEST_STATES:
        raise CohortcastError(
            f"These files allow backtests in {count} states, and calibration needs"
            f" {FEWEST_STATES}. The seeds are unchanged."
        )


def folds(backtests: Backtests) -> pd.Series:
    return backtests.errors.groupby("state_fips")["fold"].first()


def halves(workshop: Workshop, backtests: Backtests) -> Iterator[tuple[Run, Run]]:
    """For each half: its own backtests under its own coefficients, and the other half's."""
    for fold in FOLDS:
        workshop.rebuild(MODELS, backtests.best_seed(backtests.errors["fold"] == fold))
        with workshop.tables() as con:
            run = read_run(con)
        yield run.in_fold(fold), run.in_fold(1 - fold)


def unseen_launch(workshop: Workshop, backtests: Backtests) -> pd.DataFrame:
    """The totals of one launch, under coefficients from the other states and the other launches."""
    errors, scored = backtests.errors, []
    for fold in FOLDS:
        is_fitted_on = (errors["fold"] != fold) & (errors["launch_year"] != UNSEEN_LAUNCH)
        workshop.rebuild(["int_area_projection"], backtests.best_seed(is_fitted_on))
        with workshop.tables() as con:
            scored.append(
                read_totals(con).query(f"fold == {fold} & launch_year == {UNSEEN_LAUNCH}")
            )
    return pd.concat(scored)


def further_launches(
    workshop: Workshop, backtests: Backtests, wanted: pd.DataFrame
) -> Iterator[pd.DataFrame]:
    """The totals of the counties and launch years in `wanted` that the backtests lack."""
    lacking = wanted[~wanted["launch_year"].isin(backtests.errors["launch_year"])]
    states = lacking["geoid"].str[:2]
    for fold, rows in lacking.groupby(states.map(folds(backtests))):
        selection = {
            "state": ",".join(states[rows.index].unique()),
            "backtest_launches": ",".join(map(str, rows["launch_year"].unique())),
        }
        part = Workshop.set_up(workshop.folder / f"half-{fold}", workshop.dbt_vars | selection)
        part.use_coefficients(backtests.best_seed(backtests.errors["fold"] != fold))
        part.build(["int_area_projection", "population_history"])
        with part.tables() as con:
            yield read_totals(con).query("is_county_backtest")
