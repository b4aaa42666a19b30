"""`cohortcast sample`."""

import argparse

from cohortcast.commands.flags import path_flag


def add_flags(parser: argparse.ArgumentParser) -> None:
    path_flag(parser, "--out", "DIR", "a new or empty folder")
    parser.add_argument("--counties", type=int, metavar="N", help="how many (default: 12)")


def run(args: argparse.Namespace) -> None:
    from cohortcast.sample import DEFAULT_COUNTIES, write_sample

    write_sample(args.out, DEFAULT_COUNTIES if args.counties is None else args.counties)
    print(f"Made-up sample: {args.out.resolve()}")
