"""The `cohortcast` command. Each command imports what it needs, so that `--help` is instant."""

import argparse
import signal
import sys
from collections.abc import Sequence

from cohortcast import __version__
from cohortcast.commands import build, check, export, fetch, report, sample
from cohortcast.errors import CohortcastError

INTERRUPTED = 130
COMMANDS = {
    "build": (build, "project, test, and publish one DuckDB file"),
    "check": (check, "say what a build would do with each input, without projecting"),
    "fetch": (fetch, "download the agencies' files"),
    "report": (report, "write the results as one HTML file"),
    "export": (export, "write the results for Excel, or as CSV or Parquet"),
    "sample": (sample, "write made-up input files in the agencies' layouts"),
}


def main(arguments: Sequence[str] | None = None) -> int:
    parser = _parser()
    args = parser.parse_args(arguments)
    if "run" not in args:
        parser.print_help()
        return 2
    # Being told to stop is as Ctrl-C: temporary files are removed on the way out.
    previous_handler = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        args.run(args)
    except CohortcastError as error:
        print(f"cohortcast: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("cohortcast: Interrupted.", file=sys.stderr)
        return INTERRUPTED
    finally:
        signal.signal(signal.SIGTERM, previous_handler)
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="cohortcast",
        description="Population projections for US states, counties, metro areas and cities.",
        epilog="Start with `cohortcast build` (a made-up sample) or `cohortcast build --state ND`.",
    )
    parser.add_argument("--version", action="version", version=f"cohortcast {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")
    for name, (module, summary) in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary)
        command.set_defaults(run=module.run)
        module.add_flags(command)
    return parser
