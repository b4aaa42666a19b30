"""What a host's answer means: the file is not published, or cannot be had now."""

import re
from contextlib import suppress

import requests
from urllib3.exceptions import InvalidHeader
from urllib3.util import Retry

# The Census Bureau's host may answer 401 for a file that it does not have.
UNAUTHORIZED = 401
MISSING_STATUSES = (UNAUTHORIZED, 404, 410)
BUSY_STATUSES = (429, 503)
PASSING_STATUSES = (403, 408)


class UnavailableError(Exception):
    """The message says why, in a few words."""


class NotPublishedError(UnavailableError):
    """The host says that there is no such file."""


class UnauthorizedError(NotPublishedError):
    """To be believed only of a host that serves its other files."""


class PassingError(UnavailableError):
    """Another try may succeed."""

    def __init__(self, cause: str, retry_after: float = 0) -> None:
        super().__init__(cause)
        self.retry_after = retry_after


class BusyError(PassingError):
    """The host wants fewer requests."""


class NoAnswerError(PassingError):
    """The fault lies with the host or the network, and not with one file."""


class CutShortError(PassingError):
    def __init__(self) -> None:
        super().__init__("the download was cut short")


def check_status(response: requests.Response) -> None:
    status = response.status_code
    if status in (200, 206):
        return
    if status in MISSING_STATUSES:
        missing = UnauthorizedError if status == UNAUTHORIZED else NotPublishedError
        raise missing(f"not found (status {status})")
    cause = f"the server answered with status {status}"
    if status in BUSY_STATUSES:
        raise BusyError(cause, _retry_after(response))
    if status in PASSING_STATUSES or status >= 500:
        raise PassingError(cause, _retry_after(response))
    raise UnavailableError(cause)


def check_start(response: requests.Response, start: bytes) -> None:
    """No file that is asked for is a web page, whatever the status that it comes with."""
    page = start.removeprefix(b"\xef\xbb\xbf").lstrip()
    if re.match(rb"(?is)<.*<title>[^<]*(not found|404)", page):
        raise NotPublishedError("not found (a web page says so)")
    if page.startswith(b"<"):
        raise BusyError("the server sent a web page, not data", _retry_after(response))


def _retry_after(response: requests.Response) -> float:
    """The header holds seconds or a date."""
    with suppress(InvalidHeader, OverflowError, ValueError):
        return Retry().parse_retry_after(response.headers.get("Retry-After", "0"))
    return 0
