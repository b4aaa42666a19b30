"""`cohortcast export`."""

import argparse

from cohortcast.commands.flags import WAREHOUSE, list_flag, path_flag


def add_flags(parser: argparse.ArgumentParser) -> None:
    path_flag(parser, "--db", "FILE", "the warehouse to read", WAREHOUSE)
    parser.add_argument("--format", choices=("xlsx", "csv", "parquet"), required=True)
    path_flag(parser, "--out", "PATH", "the workbook, or a folder for one file a table")
    list_flag(
        parser, "--area", "A,B", "only these states, metros, counties or places (code or name)"
    )
    list_flag(parser, "--scenario", "A,B", "only these scenarios")
    list_flag(parser, "--table", "A,B", "only these public tables")


def run(args: argparse.Namespace) -> None:
    from cohortcast.export import export

    notes = export(args.db, args.format, args.out, args.area, args.scenario, args.table)
    if notes.warning:
        print(notes.warning)
    print(f"Export: {args.out.resolve()}")
