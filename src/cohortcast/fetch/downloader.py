"""For each need, get the best files that can be had, and note what could not."""

from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from rich.progress import Progress

from cohortcast.fetch.addresses import Need
from cohortcast.fetch.answers import (
    NoAnswerError,
    NotPublishedError,
    UnauthorizedError,
    UnavailableError,
)
from cohortcast.fetch.drafts import Draft, Edition
from cohortcast.fetch.store import Store, content_of
from cohortcast.fetch.transfer import Client
from cohortcast.landing.download_gaps import Gap
from cohortcast.landing.reading import file_hash

MB = 1_000_000
LARGE_BYTES = 5 * MB

# Why each address gave no file, the best address first.
Faults = dict[str, UnavailableError]


@dataclass
class FetchResult:
    downloaded: list[Path] = field(default_factory=list)
    # Files that were there already.
    kept: list[Path] = field(default_factory=list)
    # What the build will have to do without.
    notes: list[str] = field(default_factory=list)
    # Those of the downloaded files that replaced an earlier edition.
    revised: list[Path] = field(default_factory=list)


class Downloader:
    def __init__(self, store: Store, bars: Progress, refresh: bool) -> None:
        self.store = store
        self.bars = bars
        self.refresh = refresh
        self.client = Client(self.say)
        self.result = FetchResult()
        self.gaps: list[Gap] = []

    def get(self, need: Need) -> Faults:
        """Empty if any of the addresses gave a file."""
        found: list[str] = []
        faults: Faults = {}
        for address in need.addresses:
            if len(found) == need.keep:
                break
            try:
                self._get_file(need, address)
                found.append(address)
            except UnavailableError as error:
                faults[address] = error
        for address, fault in faults.items():
            if isinstance(fault, UnauthorizedError):
                if found and not self.client.serves(found[0]):
                    faults[address] = UnavailableError("the server answered with status 401")
                elif found:
                    self.store.record.note_not_published(address)
        self._note_gap(need, found, faults)
        return {} if found else faults

    def say(self, line: str) -> None:
        self.bars.console.print(line, markup=False, highlight=False, soft_wrap=True)

    def note(self, note: str) -> None:
        if note not in self.result.notes:
            self.result.notes.append(note)

    def _get_file(self, need: Need, address: str) -> None:
        place = need.place(address)
        if not (held := self.store.find(place)):
            draft = self._get_new(need, address)
            size = _size(draft.size)
            self.result.downloaded.append(self.store.add(draft, place, address))
            self.say(f"Downloaded {place} ({size})")
        elif not (self.refresh and self._refresh(held, place, address)):
            self.result.kept.append(held)

    def _get_new(self, need: Need, address: str) -> Draft:
        record, place = self.store.record, need.place(address)
        if (
            record.is_missing_today(address)
            and not self.refresh
            and (not need.is_required or any(map(self.store.find, map(need.place, need.addresses))))
        ):
            raise NotPublishedError("not found earlier today")
        # "Not found" may be a passing fault too. Where it would cost a vintage, it is asked twice.
        is_doubted = not record.was_missing(address) and (
            need.is_required or address != need.addresses[-1]
        )
        while True:
            try:
                draft = self._download(place, address)
                assert draft
                return draft
            except NoAnswerError as error:
                if record.was_missing(address) and not self.refresh:
                    raise NotPublishedError(f"{error}; not found when last asked for") from None
                raise
            except NotPublishedError as error:
                if not is_doubted:
                    if not isinstance(error, UnauthorizedError):
                        record.note_not_published(address)
                    raise
                is_doubted = False

    def _refresh(self, held: Path, place: str, address: str) -> bool:
        """Whether the file was replaced by a revised one."""
        record, name = self.store.record, held.relative_to(self.store.folder).as_posix()
        try:
            draft = self._download(place, address, record.edition(place))
        except UnavailableError as error:
            self.note(f"{name} is kept, but could not be checked: {error}.")
            return False
        if draft is None:
            return False
        sha256 = file_hash(draft.path)
        is_as_recorded = sha256 == record.sha256(place)
        if is_as_recorded or (old := content_of(held)) == (new := content_of(draft.path)):
            if is_as_recorded or sha256 == file_hash(held):
                record.note_file(place, address, sha256, draft.edition)
            draft.discard()
            return False
        if record.sha256(place) and not self.store.is_as_downloaded(held, place):
            self.note(f"{name} was revised, but you have edited it. Remove it to get the new one.")
            draft.discard()
            return False
        if held != self.store.folder / place:
            self.store.put_aside(held)
        path = self.store.add(draft, place, address)
        if held != path:
            held.unlink()
        self.result.downloaded.append(path)
        self.result.revised.append(path)
        rows = f"{old.row_count:,} rows before and {new.row_count:,} now"
        self.say(f"Revised {place}: its figures differ, {rows}. The old file is in .replaced.")
        return True

    def _download(self, place: str, address: str, held: Edition | None = None) -> Draft | None:
        """None if the host still has the edition `held`."""
        bar = self.bars.add_task(place, total=None)
        is_announced = False

        def show(done: int, total: int | None) -> None:
            nonlocal is_announced
            if total and total >= LARGE_BYTES and not is_announced:
                self.say(f"Downloading {place}: {_size(total)}")
                is_announced = True
            self.bars.update(bar, completed=done, total=total)

        draft = Draft(self.store.unfinished / place, show)
        try:
            is_new = self.client.download(address, draft, lambda: self.store.check(draft), held)
        finally:
            self.bars.remove_task(bar)
        return draft if is_new else None

    def _note_gap(self, need: Need, found: list[str], faults: Faults) -> None:
        """Every build of the folder repeats it, until a run has the file or a clear "not found"."""
        missed = [each for each in faults if not isinstance(faults[each], NotPublishedError)]
        gap = None
        if missed and (found or not need.is_required):
            rank = need.addresses.index
            is_newer = bool(found) and rank(missed[0]) < rank(found[0])
            gap = Gap(
                source=need.source,
                state=need.state,
                place=need.place(missed[0]),
                address=missed[0],
                cause=str(faults[missed[0]]),
                asked_on=date.today().isoformat(),
                older_place=need.place(found[0]) if is_newer else None,
            )
            self.gaps.append(gap)
        self.store.record.note_gap(need.key, gap)


def _size(size_bytes: int) -> str:
    return f"{size_bytes / MB:,.1f} MB" if size_bytes >= MB else f"{size_bytes / 1000:,.0f} kB"
