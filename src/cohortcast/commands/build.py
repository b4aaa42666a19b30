"""`cohortcast build`."""

import argparse
from dataclasses import fields, replace

from cohortcast.commands.fetch import download
from cohortcast.commands.flags import DOWNLOADS, WAREHOUSE, area_flags, list_flag, path, path_flag
from cohortcast.options import AGE_PATTERNS, DOMESTIC_MIGRATION_SOURCES, MAX_YEARS, BuildOptions


def add_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    area_flags(parser)
    add(
        "--data",
        type=path,
        action="append",
        default=[],
        metavar="DIR",
        help="a folder of input files; may be repeated. With it, nothing is downloaded",
    )
    for flag, summary in (
        ("--controls", "totals by area and year to hold the projection to; may be repeated"),
        ("--compare", "totals, or an earlier warehouse, to show beside it; may be repeated"),
    ):
        add(flag, type=path, action="append", default=[], metavar="FILE", help=summary)
    add("--launch", type=int, metavar="YEAR", help="the July to start from (default: the latest)")
    add("--years", type=int, metavar="N", help=f"how far to project, 1-{MAX_YEARS} (default: 25)")
    list_flag(parser, "--scenario", "A,B", "the scenarios to run (default: all active ones)")
    add("--no-backtest", action="store_true", help="skip the runs from earlier years")
    add(
        "--domestic-migration",
        choices=DOMESTIC_MIGRATION_SOURCES,
        help="where the level of domestic migration comes from (default: census)",
    )
    add("--age-pattern", choices=AGE_PATTERNS, help="the migrants' ages (default: residual)")
    path_flag(parser, "--out", "FILE", "the warehouse to write", WAREHOUSE)
    add("--force", action="store_true", help="replace that file even if something in it is lost")
    add("--project", type=path, metavar="DIR", help="run your own copy of the dbt project")


def options_of(args: argparse.Namespace) -> BuildOptions:
    return BuildOptions(**{each.name: getattr(args, each.name) for each in fields(BuildOptions)})


def run(args: argparse.Namespace) -> None:
    from cohortcast.terminal import build_progress, print_results
    from cohortcast.warehouse import build

    options = options_of(args)
    if (options.state or options.metro) and not options.data:
        download(args, DOWNLOADS)
        options = replace(options, data=(DOWNLOADS,))
    with build_progress() as on_step:
        out = build(options, args.out, force=args.force, project=args.project, on_step=on_step)
    print_results(out)
