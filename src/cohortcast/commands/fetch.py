"""`cohortcast fetch`."""

import argparse
from pathlib import Path

from cohortcast.commands.flags import DOWNLOADS, area_flags, path_flag
from cohortcast.errors import CohortcastError


def add_flags(parser: argparse.ArgumentParser) -> None:
    area_flags(parser)
    path_flag(parser, "--data", "DIR", "the folder to download into", DOWNLOADS)


def run(args: argparse.Namespace) -> None:
    if not (args.state or args.metro):
        raise CohortcastError("Say what to fetch with --state or --metro, such as --state ND.")
    download(args, args.data)


def download(args: argparse.Namespace, folder: Path) -> None:
    from cohortcast.fetch import fetch

    fetch(args.state, folder, args.metro)
