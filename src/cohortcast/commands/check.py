"""`cohortcast check`."""

import argparse
from dataclasses import replace

from cohortcast.commands import build
from cohortcast.commands.flags import DOWNLOADS
from cohortcast.errors import CohortcastError

add_flags = build.add_flags


def run(args: argparse.Namespace) -> None:
    from cohortcast.terminal import print_check
    from cohortcast.warehouse.checking import check

    options = build.options_of(args)
    if (options.state or options.metro) and not options.data:
        if not DOWNLOADS.is_dir():
            raise CohortcastError(
                f"There is no folder {DOWNLOADS}, and check downloads nothing. Name your files "
                "with --data, or run cohortcast fetch first."
            )
        options = replace(options, data=(DOWNLOADS,))
    with check(options, args.out, args.project) as checked:
        print_check(checked.connection, has_problems=bool(checked.problems))
    if problems := checked.problems:
        count = "1 problem" if len(problems) == 1 else f"{len(problems):,} problems"
        raise CohortcastError("\n  ".join([f"{count} would stop a build:", *problems]))
