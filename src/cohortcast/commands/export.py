"""`cohortcast export`."""

import argparse

from cohortcast.commands.flags import WAREHOUSE, list_flag, path_flag


def add_flags(parser: argparse.ArgumentParser) -> None:
    path_flag(parser, "--db", "FILE", "the warehouse to read", WAREHOUSE)
    parser.add_argument("--format", choices=("xlsx", "csv", "parquet"), required=True)
    path_flag(parser, "--out", "PATH", "the workbook, or a folder for one file a table")
    areas = "only these states, metros, regions, counties or places (code or name)"
    list_flag(parser, "--area", "A,B", areas)
    list_flag(parser, "--scenario", "A,B", "only these scenarios")
    list_flag(parser, "--table", "A,B", "only these public tables")
    parser.add_argument(
        "--whole-numbers", action="store_true", help="round to whole people that still add up"
    )
    parser.add_argument(
        "--layout",
        choices=("analysis", "publication"),
        default="analysis",
        help="publication is a short workbook in whole people, with areas down and years across "
        "(default: analysis)",
    )


def run(args: argparse.Namespace) -> None:
    from cohortcast.export import export

    filters = (args.area, args.scenario, args.table)
    notes = export(args.db, args.format, args.out, *filters, args.whole_numbers, args.layout)
    for line in filter(None, [notes.warning, *notes.left_out]):
        print(line)
    print(f"Export: {args.out.resolve()}")
