"""What earlier runs downloaded, were told is not published, and could not get."""

import json
import os
from dataclasses import asdict
from datetime import date, timedelta
from pathlib import Path
from typing import Any

from cohortcast.fetch.drafts import Edition
from cohortcast.landing.download_gaps import RECORD, Gap, read_record

# How long "not published" stands for a host that gives no answer.
STANDS_OFFLINE = timedelta(days=7)


class Record:
    def __init__(self, folder: Path) -> None:
        self.path = folder / RECORD
        self.parts = {
            part: read_record(self.path, part) for part in ("files", "not_published", "gaps")
        }

    def sha256(self, place: str) -> str | None:
        return self.parts["files"].get(place, {}).get("sha256")

    def edition(self, place: str) -> Edition:
        entry = self.parts["files"].get(place, {})
        return Edition(entry.get("etag"), entry.get("last_modified"))

    def note_file(self, place: str, address: str, sha256: str, edition: Edition) -> None:
        self.parts["not_published"].pop(address, None)
        today = date.today().isoformat()
        entry = {"address": address, "sha256": sha256, "downloaded_on": today}
        self._set("files", place, entry | asdict(edition))

    def note_not_published(self, address: str) -> None:
        entry = {"asked_on": date.today().isoformat(), "was_so_before": self.was_missing(address)}
        self._set("not_published", address, entry)

    def was_missing(self, address: str) -> bool:
        """Whether a run of the last week was told that the file is not published."""
        asked_on = self.parts["not_published"].get(address, {}).get("asked_on", "")
        return str(asked_on) > (date.today() - STANDS_OFFLINE).isoformat()

    def is_missing_today(self, address: str) -> bool:
        """One run's "not found" may be a passing fault. That of two holds for the day."""
        entry = self.parts["not_published"].get(address)
        return entry == {"asked_on": date.today().isoformat(), "was_so_before": True}

    def note_gap(self, need: str, gap: Gap | None) -> None:
        self._set("gaps", need, asdict(gap) if gap else None)

    def _set(self, part: str, key: str, entry: dict[str, Any] | None) -> None:
        if self.parts[part].get(key) == entry:
            return
        self.parts[part].pop(key, None)
        if entry:
            self.parts[part][key] = entry
        draft = self.path.with_suffix(".new")
        draft.write_text(json.dumps(self.parts, indent=2, sort_keys=True), encoding="ascii")
        move_into_place(draft, self.path)


def move_into_place(finished: Path, path: Path) -> None:
    with finished.open("rb+") as file:
        os.fsync(file.fileno())
    finished.replace(path)
