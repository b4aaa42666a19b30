"""Get one address into one file, trying again where that may help."""

import time
from collections.abc import Callable
from pathlib import Path
from urllib.parse import urlsplit

import requests

from cohortcast import __version__
from cohortcast.landing.files.archives import MAX_FILE_BYTES

CONNECT_SECONDS = 10.0
SILENCE_SECONDS = 60.0
WAITS_SECONDS = (1.0, 2.0, 4.0)
CHUNK_BYTES = 1 << 18
PASSING_STATUSES = (408, 429, 500, 502, 503, 504)

# Hears the bytes so far, and the whole size if the server gave it.
OnBytes = Callable[[int, int | None], None]


class UnavailableError(Exception):
    """The message says why, in a few words."""


class NotPublishedError(UnavailableError):
    """The server says that there is no such file."""


class _PassingError(UnavailableError):
    """Another try may succeed."""


class _NoAnswerError(_PassingError):
    """The fault lies with the host or the network, and not with one file."""


class Client:
    def __init__(self) -> None:
        self.session = requests.Session()
        self.session.headers["User-Agent"] = f"cohortcast/{__version__}"
        # Offline, each host is waited for once, and not once for each of its files.
        self.silent_hosts: dict[str, str] = {}

    def download(self, address: str, target: Path, on_bytes: OnBytes) -> None:
        host = urlsplit(address).netloc
        if host in self.silent_hosts:
            raise UnavailableError(self.silent_hosts[host])
        for wait in (*WAITS_SECONDS, None):
            try:
                return self._try(address, target, on_bytes)
            except _PassingError as error:
                if wait is not None:
                    time.sleep(wait)
                    continue
                if isinstance(error, _NoAnswerError):
                    self.silent_hosts[host] = str(error)
                raise

    def _try(self, address: str, target: Path, on_bytes: OnBytes) -> None:
        host = urlsplit(address).netloc
        try:
            response = self.session.get(
                address, stream=True, timeout=(CONNECT_SECONDS, SILENCE_SECONDS)
            )
        except requests.exceptions.SSLError as error:
            raise _NoAnswerError(f"no trusted connection to {host}") from error
        except (requests.ConnectionError, requests.Timeout) as error:
            raise _NoAnswerError(f"no answer from {host}") from error
        except requests.RequestException as error:
            raise UnavailableError(str(error)) from error
        with response:
            _check_status(response.status_code)
            _save(response, target, on_bytes)


def _check_status(status: int) -> None:
    if status in (404, 410):
        raise NotPublishedError(f"not found (status {status})")
    if status != 200:
        kind = _PassingError if status in PASSING_STATUSES else UnavailableError
        raise kind(f"the server answered with status {status}")


def _save(response: requests.Response, target: Path, on_bytes: OnBytes) -> None:
    length = response.headers.get("Content-Length", "")
    total = int(length) if length.isdecimal() else None
    try:
        with target.open("wb") as file:
            for chunk in response.iter_content(CHUNK_BYTES):
                file.write(chunk)
                if max(file.tell(), total or 0) > MAX_FILE_BYTES:
                    raise UnavailableError("it is larger than the limit for one file")
                on_bytes(file.tell(), total)
    except requests.RequestException as error:
        raise _PassingError("the download was cut short") from error
