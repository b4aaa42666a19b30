"""The flags and defaults that several commands share."""

import argparse
from pathlib import Path

WAREHOUSE = Path("cohortcast.duckdb")
DOWNLOADS = Path("data")


def area_flags(parser: argparse.ArgumentParser) -> None:
    list_flag(parser, "--state", "ND,MN|all", "states, by postal code, name or FIPS code")
    list_flag(parser, "--metro", "12060,22020", "metro or micro areas, by CBSA code")


def list_flag(parser: argparse.ArgumentParser, flag: str, metavar: str, summary: str) -> None:
    parser.add_argument(
        flag, type=_list, action="extend", default=[], metavar=metavar, help=summary
    )


def path_flag(
    parser: argparse.ArgumentParser,
    flag: str,
    metavar: str,
    summary: str,
    default: Path | None = None,
) -> None:
    summary += f" (default: {default})" if default else ""
    parser.add_argument(
        flag, type=path, default=default, required=default is None, metavar=metavar, help=summary
    )


def _list(text: str) -> list[str]:
    items = [item.strip() for item in text.split(",") if item.strip()]
    if not items:
        raise argparse.ArgumentTypeError("it names nothing")
    return items


def path(text: str) -> Path:
    """A shell leaves the tilde alone in `--data=~/files`."""
    return Path(text).expanduser()
