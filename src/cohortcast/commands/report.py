"""`cohortcast report`."""

import argparse
from pathlib import Path

from cohortcast.commands.flags import WAREHOUSE, path_flag

REPORT = Path("cohortcast.html")


def add_flags(parser: argparse.ArgumentParser) -> None:
    path_flag(parser, "--db", "FILE", "the warehouse to read", WAREHOUSE)
    path_flag(parser, "--out", "FILE.html", "the report to write", REPORT)


def run(args: argparse.Namespace) -> None:
    from cohortcast.report import write_report

    write_report(args.db, args.out)
    print(f"Report: {args.out.resolve()}")
