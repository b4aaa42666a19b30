"""`make calibrate`: fit the seeds on every state in a data folder, and print how they score."""

import argparse
import shutil
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import pandas as pd

from cohortcast.calibration import held_out, others, places, scores
from cohortcast.calibration.backtests import MODELS
from cohortcast.calibration.forecast import Backtests
from cohortcast.calibration.long_record import LongRecord
from cohortcast.calibration.output import markdown_table
from cohortcast.calibration.ranges import Ranges, Scored
from cohortcast.calibration.workshop import Workshop
from cohortcast.errors import CohortcastError
from cohortcast.options import BuildOptions
from cohortcast.paths import project_dir
from cohortcast.warehouse import build, open_warehouse
from cohortcast.warehouse.publishing import check_destination

FITTED_SEEDS = (
    "forecast_coefficients.csv",
    "forecast_intervals.csv",
    "part_intervals.csv",
    "place_intervals.csv",
    "place_share_weights.csv",
)
# Narrow and wide groups of every age, so that the fit suits whichever groups a user chooses.
TRIAL_AGE_GROUPS = """age_group,age_from,age_to
0-4,0,4
5-9,5,9
5-17,5,17
0-17,0,17
15-19,15,19
18-24,18,24
25-34,25,34
40-44,40,44
50-64,50,64
18-64,18,64
25-64,25,64
65-74,65,74
75-84,75,84
65+,65,
85+,85,
"""


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m cohortcast.calibration", description=__doc__)
    parser.add_argument(
        "--data",
        type=Path,
        action="append",
        required=True,
        metavar="DIR",
        help="a data folder, or one that holds raw/, more/housing/ and reference/",
    )
    parser.add_argument(
        "--reference",
        type=Path,
        metavar="DIR",
        help="holds bea_population*.csv and other_projections.csv (default: reference/, in or"
        " beside a data folder)",
    )
    parser.add_argument("--out", type=Path, help="keep the warehouse built with the new seeds")
    given = parser.parse_args()
    try:
        calibrate(given.data, project_dir() / "seeds", given.reference, given.out)
    except CohortcastError as error:
        sys.exit(str(error))


def calibrate(
    data: list[Path], seeds_dir: Path, reference: Path | None = None, out: Path | None = None
) -> None:
    """The seeds are written last, once a whole build has passed its tests with them."""
    data = input_folders(data)
    references = reference_files(data, reference)
    if out:
        check_destination(out.resolve(), force=False)
    with TemporaryDirectory() as temporary:
        options = BuildOptions(state=["all"], data=data, scenario=["forecast"], years=1)
        workshop = Workshop.set_up(Path(temporary) / "all", options.dbt_vars())
        tables = _fit(workshop, references)
        print("Ranges are scored on states not fitted on. Widths and scores are 100 x logs.")
        _show(tables)

        _say("Building every state with the new seeds.")
        shutil.copy(project_dir() / "seeds/age_groups.csv", workshop.seeds_dir)
        options = BuildOptions(
            state=["all"], data=data, scenario=["forecast", "baseline"], years=None if out else 1
        )
        built = build(options, out or Path(temporary) / "all.duckdb", project=workshop.project)
        with open_warehouse(built) as con:
            _show(scores.of_methods(con))
        for name in FITTED_SEEDS:
            shutil.copyfile(workshop.seeds_dir / name, seeds_dir / name)


def input_folders(data: list[Path]) -> list[Path]:
    """A collection of real files, or its raw/ folder, stands for raw/ and more/housing/."""
    folders = []
    for folder in (folder.resolve() for folder in data):
        collection = folder.parent if folder.name == "raw" else folder
        inputs = [collection / "raw", collection / "more/housing"]
        folders += [each for each in inputs if each.is_dir()] if inputs[0].is_dir() else [folder]
    return list(dict.fromkeys(folders))


def reference_files(data: list[Path], reference: Path | None) -> dict[str, Path]:
    if reference and not reference.is_dir():
        raise CohortcastError(f"The --reference folder {reference} does not exist.")
    nearby = [root / "reference" for folder in data for root in (folder, folder.parent)]
    without = {
        "bea_population": "the ranges of totals stay as they are",
        "other_projections": "no other projection is scored",
    }
    files = {}
    for name, consequence in without.items():
        folders = [reference] if reference else nearby
        if found := [path for folder in folders for path in sorted(folder.glob(f"{name}*.csv*"))]:
            files[name] = found[-1]
        else:
            _say(f"There is no reference file {name}*.csv, so {consequence}.")
    return files


def _fit(workshop: Workshop, references: dict[str, Path]) -> scores.Tables:
    """Write the workshop's seeds, and return the scores on states that were not fitted on."""
    _say("Backtesting with the present coefficients.")
    (workshop.seeds_dir / "age_groups.csv").write_text(TRIAL_AGE_GROUPS)
    workshop.build([*MODELS, *places.MODELS, "population_history"])
    with workshop.tables() as con:
        backtests = Backtests.read(con)
        members = con.table("int_area_counties").df()
    held_out.require_states(backtests)
    record = None
    if path := references.get("bea_population"):
        record = LongRecord.read(path, members, held_out.folds(backtests), workshop.project)

    _say("Backtesting each half of the states with the other half's coefficients.")
    halves = []
    for fitted_on, rest in held_out.halves(workshop, backtests):
        halves.append(Ranges.fit(fitted_on, record, workshop.seeds_dir).score(rest))
    scored = Scored.joined(halves)
    totals = scored.run.totals
    _say(f"The same, without fitting on the launch of {held_out.UNSEEN_LAUNCH}.")
    tables = {
        "Counties, on states not fitted on": scores.point_errors(totals),
        "Counties, on states and a launch not fitted on": scores.point_errors(
            held_out.unseen_launch(workshop, backtests)
        ),
    }
    if len(scored.run.households):
        tables["Households, on states not fitted on"] = scores.point_errors(scored.run.households)
    if path := references.get("other_projections"):
        theirs = others.read_others(path, totals)
        ours = pd.concat([totals, *held_out.further_launches(workshop, backtests, theirs)])
        tables["Beside other projections"] = others.compare(theirs, ours)

    _say("Fitting the ranges to the errors on states that were not fitted on.")
    ranges = Ranges.fit(scored.run, record, workshop.seeds_dir)
    ranges.write(workshop.seeds_dir)
    workshop.use_coefficients(backtests.best_seed())
    tables |= scores.of_the_long_record(scored, ranges) | scores.of_the_backtests(scored)
    with workshop.tables() as con:
        return tables | places.calibrate(con, totals, workshop.seeds_dir)


def _say(progress: str) -> None:
    print(progress, file=sys.stderr, flush=True)


def _show(tables: scores.Tables) -> None:
    for title, table in tables.items():
        print(f"\n## {title}\n\n{markdown_table(table)}", flush=True)


if __name__ == "__main__":
    main()
