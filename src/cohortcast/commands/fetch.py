"""`cohortcast fetch`."""

import argparse
from pathlib import Path

from cohortcast.commands.flags import DOWNLOADS, area_flags, path_flag
from cohortcast.errors import CohortcastError


def add_flags(parser: argparse.ArgumentParser) -> None:
    area_flags(parser)
    path_flag(parser, "--data", "DIR", "the folder to download into", DOWNLOADS)
    add = parser.add_mutually_exclusive_group().add_argument
    add("--refresh", action="store_true", help="ask again for every file, and take revised ones")
    add("--list", action="store_true", help="print the addresses and where to save each file")


def run(args: argparse.Namespace) -> None:
    if not (args.state or args.metro):
        raise CohortcastError("Say what to fetch with --state or --metro, such as --state ND.")
    from cohortcast.fetch import fetch, list_addresses

    if args.list:
        print("\n".join(list_addresses(args.state, args.data, args.metro)))
    elif args.refresh:
        fetch(args.state, args.data, args.metro, refresh=True)
    else:
        download(args, args.data)


def download(args: argparse.Namespace, folder: Path) -> None:
    from cohortcast.fetch import fetch

    fetch(args.state, folder, args.metro)
