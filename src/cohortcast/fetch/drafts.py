"""A file on its way in. What has arrived is kept, so that a cut download goes on from there."""

import json
import re
from collections.abc import Callable, Iterator
from dataclasses import asdict, dataclass
from pathlib import Path

import requests
import urllib3

from cohortcast.fetch.answers import CutShortError, PassingError, UnavailableError, check_start
from cohortcast.landing.files.archives import MAX_FILE_BYTES

CHUNK_BYTES = 1 << 18
PAGE_START_BYTES = 4096

# Hears the bytes so far, and the whole size if the server gave it.
OnBytes = Callable[[int, int | None], None]


@dataclass(frozen=True)
class Edition:
    """What a host says of a file, by which a revised one can be told from it."""

    etag: str | None = None
    last_modified: str | None = None
    size_bytes: int | None = None

    @property
    def mark(self) -> str | None:
        """A weak ETag does not vouch for each byte."""
        return self.etag if self.etag and not self.etag.startswith("W/") else self.last_modified

    def unless_same(self) -> dict[str, str]:
        """The headers that ask for the file only if it has changed."""
        headers = {"If-None-Match": self.etag, "If-Modified-Since": self.last_modified}
        return {name: value for name, value in headers.items() if value}


class Draft:
    def __init__(self, path: Path, on_bytes: OnBytes) -> None:
        self.path = path
        self.on_bytes = on_bytes
        self.about = path.with_name(f"{path.name}.json")
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            self.edition = Edition(**json.loads(self.about.read_bytes()))
        except (OSError, ValueError, TypeError):
            self.edition = Edition()
        # An earlier run's part is of use only if the host can say that the file is the same.
        if not self.edition.mark:
            self.discard()

    @property
    def size(self) -> int:
        return self.path.stat().st_size if self.path.exists() else 0

    def rest(self) -> dict[str, str]:
        """The headers that ask for what is lacking."""
        if not 0 < self.size < (self.edition.size_bytes or 0):
            return {}
        mark = self.edition.mark
        return {"Range": f"bytes={self.size}-"} | ({"If-Range": mark} if mark else {})

    def write(self, response: requests.Response) -> None:
        if response.status_code == 206:
            self._check_continues(response)
        else:
            self._begin(response)
        total = self.edition.size_bytes
        try:
            with self.path.open("ab") as file:
                for chunk in _chunks(response):
                    file.write(chunk)
                    if max(file.tell(), total or 0) > MAX_FILE_BYTES:
                        raise UnavailableError("it is larger than the limit for one file")
                    self.on_bytes(file.tell(), total)
            if not self.size:
                raise PassingError("the server sent nothing")
            with self.path.open("rb") as file:
                check_start(response, file.read(PAGE_START_BYTES))
            if self.size < (total or 0):
                raise CutShortError
        except CutShortError:
            raise
        except UnavailableError:
            self.discard()
            raise

    def discard(self) -> None:
        self.path.unlink(missing_ok=True)
        self.about.unlink(missing_ok=True)

    def _begin(self, response: requests.Response) -> None:
        self.discard()
        # The length of a file that was packed on the way is not that of the file.
        is_packed = response.headers.get("Content-Encoding", "identity") != "identity"
        length = "" if is_packed else response.headers.get("Content-Length", "")
        self.edition = _edition(response, int(length) if length.isdecimal() else None)
        self.about.write_text(json.dumps(asdict(self.edition)), encoding="ascii")

    def _check_continues(self, response: requests.Response) -> None:
        span = re.fullmatch(r"bytes (\d+)-\d+/(\d+)", response.headers.get("Content-Range", ""))
        edition = _edition(response, int(span[2]) if span else None)
        if (
            not span
            or (int(span[1]), edition.size_bytes) != (self.size, self.edition.size_bytes)
            or edition.mark not in (None, self.edition.mark)
        ):
            self.discard()
            raise PassingError("the file changed while it was downloaded")


def _edition(response: requests.Response, size_bytes: int | None) -> Edition:
    return Edition(response.headers.get("ETag"), response.headers.get("Last-Modified"), size_bytes)


def _chunks(response: requests.Response) -> Iterator[bytes]:
    """As they arrive: `iter_content` would drop the last bytes before a cut."""
    try:
        while chunk := response.raw.read1(CHUNK_BYTES, decode_content=True):
            yield chunk
    except urllib3.exceptions.HTTPError as error:
        raise CutShortError from error
