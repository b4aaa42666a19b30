"""Get the newest of each file that the chosen states and metro areas need, or list them."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from rich.console import Console
from rich.progress import BarColumn, DownloadColumn, Progress, TextColumn

from cohortcast.errors import CohortcastError
from cohortcast.fetch.addresses import Need, needs, read_table
from cohortcast.fetch.answers import NotPublishedError
from cohortcast.fetch.downloader import Downloader, Faults, FetchResult
from cohortcast.fetch.store import Store, open_store
from cohortcast.landing.download_gaps import describe
from cohortcast.landing.folders import metro_states
from cohortcast.landing.states import ALL, real_states, resolve_states, split_list

DELINEATION = "metro_areas"
# Puerto Rico's estimates are published apart, in other layouts.
NOT_COVERED = ("72",)


def fetch(
    states: Sequence[str],
    folder: Path,
    metros: Sequence[str] = (),
    console: Console | None = None,
    *,
    refresh: bool = False,
) -> FetchResult:
    """Download what the folder lacks. If a required file cannot be had, say how to get it.

    With `refresh`, the files that are there are asked for too, and replaced if they were revised.
    """
    codes, sources = _real_codes(states), read_table(folder)
    with _open_downloader(folder, console or Console(stderr=True), refresh) as downloader:
        if metros:
            # Only the delineation can say which states these areas need.
            first = [each for each in sources if each.name == DELINEATION]
            sources = [each for each in sources if each.name != DELINEATION]
            _get_all(downloader, [replace(need, is_required=True) for need in needs(first, [])])
            codes = _with_metro_states(codes, folder, metros)
        _get_all(downloader, needs(sources, codes))
    result = downloader.result
    result.notes += [f"Warning: {note}" for *_, note in describe(downloader.gaps)]
    revised = f" ({len(result.revised)} of them revised)" if refresh else ""
    counts = f"{len(result.downloaded)} downloaded{revised}, {len(result.kept)} there already"
    for line in (*result.notes, f"Files in {folder}: {counts}."):
        downloader.say(line)
    return result


def list_addresses(states: Sequence[str], folder: Path, metros: Sequence[str] = ()) -> list[str]:
    """Lines that say what to get by hand, and where to save it. No host is asked anything."""
    codes, sources, store = _real_codes(states), read_table(folder), Store(folder)
    delineations = needs([each for each in sources if each.name == DELINEATION], [])
    lines, ending = [], "The newest may not be published yet. Keep each file's name."
    if metros and any(store.find(need.place(a)) for need in delineations for a in need.addresses):
        codes = _with_metro_states(codes, folder, metros)
    elif metros:
        ending += f" Save {DELINEATION} and list again: it says which states' files are needed."
    for need in sorted(needs(sources, codes), key=lambda need: not need.is_required):
        is_required = need.is_required or (bool(metros) and need.source == DELINEATION)
        lines.append(_heading(need, "required" if is_required else "optional"))
        for address in need.addresses:
            held = store.find(need.place(address))
            where = f"you have it: {held}" if held else f"save as {folder / need.place(address)}"
            lines += [f"  {address}", f"    {where}"]
    return [*lines, ending]


@contextmanager
def _open_downloader(folder: Path, console: Console, refresh: bool) -> Iterator[Downloader]:
    columns = (TextColumn("{task.description}", markup=False), BarColumn(), DownloadColumn())
    bars = Progress(*columns, console=console, transient=True, disable=not console.is_terminal)
    try:
        with open_store(folder) as store, bars:
            downloader = Downloader(store, bars, refresh)
            with downloader.client.session:
                yield downloader
    except OSError as error:
        raise CohortcastError(f"Cannot write to {folder}: {error.strerror or error}.") from error


def _get_all(downloader: Downloader, wanted: list[Need]) -> None:
    """The required files come first, so that nobody waits for the rest in vain."""
    required = (need for need in wanted if need.is_required)
    if lacking := [(need, faults) for need in required if (faults := downloader.get(need))]:
        raise CohortcastError(_by_hand(lacking, downloader.store.folder))
    for need in wanted:
        causes = [] if need.is_required else list(downloader.get(need).values())
        if causes and all(isinstance(cause, NotPublishedError) for cause in causes):
            downloader.note(f"Going on without some of {need.source}: {causes[-1]}.")


def _with_metro_states(codes: list[str], folder: Path, metros: Sequence[str]) -> list[str]:
    return sorted({*codes, *_real_codes(metro_states([folder], split_list(metros)))})


def _real_codes(states: Sequence[str]) -> list[str]:
    codes = resolve_states(states)
    covered = [code for code in real_states() if code not in NOT_COVERED]
    if others := [code for code in codes if code not in (ALL, *covered)]:
        raise CohortcastError(
            f"There are no files to download for state {others[0]}: only for the 50 states and "
            "DC. Name a folder of files with --data."
        )
    return covered if codes == [ALL] else codes


def _heading(need: Need, *remarks: str) -> str:
    if len(need.addresses) > need.keep:
        first = "the first" if need.keep == 1 else f"the first {need.keep}"
        remarks += (f"{first} that you can get",)
    return f"{need.source} ({', '.join(remarks)}):" if remarks else f"{need.source}:"


def _by_hand(lacking: list[tuple[Need, Faults]], folder: Path) -> str:
    lines = ["These files are needed and could not be downloaded. Get them by hand:"]
    for need, faults in lacking:
        lines.append(_heading(need))
        for address, cause in faults.items():
            lines += [f"  {address}", f"    save as {folder / need.place(address)} ({cause})"]
    lines.append(
        "Then run the command again. `cohortcast fetch --list` names the optional files too. "
        "To use files that you have, name their folder with --data."
    )
    return "\n".join(lines)
