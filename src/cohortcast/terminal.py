"""What the command line shows while it builds, and afterwards."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb
from rich import box
from rich.console import Console
from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeElapsedColumn
from rich.table import Table

from cohortcast.echo import about_inputs, files_used, skipped_files
from cohortcast.warehouse import open_warehouse
from cohortcast.warehouse.reading import SAMPLE_WARNING
from cohortcast.warehouse.workers import OnStep, Step

AREAS_SHOWN = 8
LINES_IN_A_LOG = 5

# Each state and each metro area is a row. A state that is in the file only in part has none.
RESULTS = """
    select
        concat_ws(' ', launch.name, geographies.metro_kind || ' area'),
        launch.population, horizon.population, horizon.lower_80, horizon.upper_80
    from build_info
    join population_summary as launch
        on launch.scenario = lead_scenario and launch.year = launch_year
    join population_summary as horizon
        on horizon.year = end_year
        and (horizon.scenario, horizon.geo_level, horizon.geoid)
            = (launch.scenario, launch.geo_level, launch.geoid)
    join geographies
        on (geographies.geo_level, geographies.geoid) = (launch.geo_level, launch.geoid)
    where launch.geo_level != 'county'
    order by launch.geo_level desc, launch.population desc
"""
AREAS_READY = """
    select launch_year, list(name order by geo_level desc, name)
    from int_launches, int_settings, int_areas
    where is_published and (geo_level = 'state' or (geo_level = 'metro' and geoid in metros))
    group by launch_year
"""


@contextmanager
def build_progress() -> Iterator[OnStep]:
    """A bar on a terminal; a few lines when the output goes to a file."""
    console = Console(stderr=True)
    if not console.is_terminal:
        console.print("Building the warehouse")
        yield lambda step: _log_step(console, step)
        return
    stage = TextColumn("{task.description:8}")
    name = TextColumn("{task.fields[name]:.36}", markup=False)
    columns = (stage, BarColumn(20), MofNCompleteColumn(), TimeElapsedColumn(), name)
    with Progress(*columns, console=console, transient=True, refresh_per_second=4) as bar:
        task = bar.add_task("Starting", total=None, name="")

        def show(step: Step) -> None:
            # One short of the total, since the bar's clock stops once it is full.
            done = step.number - 1
            bar.update(
                task, description=step.stage, completed=done, total=step.total, name=step.name
            )

        yield show


def _log_step(console: Console, step: Step) -> None:
    if step.stage == "Reading":
        if step.number == step.total:
            console.out(f"  read {step.total:,} input files", highlight=False)
    elif step.number % max(step.total // LINES_IN_A_LOG, 1) == 0:
        console.out(f"  step {step.number} of {step.total}", highlight=False)


def print_results(warehouse: Path) -> None:
    with open_warehouse(warehouse) as connection:
        [(launch, end, scenario, is_sample)] = connection.sql(
            "select launch_year, end_year, lead_scenario, is_sample from build_info"
        ).fetchall()
        areas = connection.sql(RESULTS).fetchall()
        lines = about_inputs(connection)
        [(warnings,)] = connection.sql(
            "select count(*) from quality_checks where severity = 'warning'"
        ).fetchall()

    console = Console(markup=False, emoji=False, highlight=False)
    console.print(f"\nPopulation, {scenario} scenario", style="bold")
    if is_sample:
        console.print(SAMPLE_WARNING, style="yellow")
    console.print(_results_table(areas[:AREAS_SHOWN], launch, end))
    if len(areas) > AREAS_SHOWN:
        console.print(f"{len(areas) - AREAS_SHOWN} more are in the table population_summary.")
    _print_lines(console, lines)
    console.print(f"Warnings: {warnings:,}" + (" (table quality_checks)" if warnings else ""))
    console.out(f"Warehouse: {warehouse} ({warehouse.stat().st_size / 1e6:,.0f} MB)")


def print_check(connection: duckdb.DuckDBPyConnection, has_problems: bool) -> None:
    console = Console(markup=False, emoji=False, highlight=False)
    if has_problems:
        _print_lines(console, skipped_files(connection, "landed.files"))
        return
    _print_lines(console, [*files_used(connection), *about_inputs(connection, every_finding=True)])
    for year, names in connection.sql(AREAS_READY).fetchall():
        areas = "; ".join(names) if len(names) <= AREAS_SHOWN else f"{len(names)} areas"
        _print_lines(console, [f"Ready to build from July {year}: {areas}."])


def _print_lines(console: Console, lines: Iterable[str]) -> None:
    """Unwrapped, so that a log can be searched; and with nothing that a terminal would obey."""
    for line in lines:
        console.out("".join(each if each.isprintable() else " " for each in line), highlight=False)


def _results_table(areas: list[tuple], launch: int, end: int) -> Table:
    has_ranges = any(lower is not None for *_, lower, _ in areas)
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False)
    table.add_column("Area", overflow="fold")
    for heading in [str(launch), str(end), "Change"] + ["80% range"] * has_ranges:
        table.add_column(heading, justify="right", no_wrap=True)
    for name, first, last, lower, upper in areas:
        cells = [name, f"{first:,.0f}", _rounded(last), f"{last / first - 1:+.1%}" if first else ""]
        if lower is not None:
            cells.append(f"{_rounded(lower, 3)} - {_rounded(upper, 3)}")
        table.add_row(*cells)
    return table


def _rounded(people: float, digits: int = 4) -> str:
    return f"{float(f'{people:.{digits}g}'):,.0f}"
