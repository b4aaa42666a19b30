"""Get one address into one file, at a pace that the host will bear, trying again where it helps."""

import time
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from urllib.parse import urlsplit

import requests
from tenacity import RetryCallState, Retrying, retry_if_exception_type

from cohortcast import __version__
from cohortcast.fetch.answers import (
    BusyError,
    CutShortError,
    NoAnswerError,
    PassingError,
    UnavailableError,
    check_status,
)
from cohortcast.fetch.answers import NotPublishedError as NotPublishedError
from cohortcast.fetch.drafts import Draft, Edition

CONNECT_SECONDS = 10.0
SILENCE_SECONDS = 60.0
# Between requests to one host. It doubles whenever the host is busy.
PAUSE_SECONDS = 0.3
LONGEST_PAUSE_SECONDS = 2.4
WAITS_SECONDS = (1.0, 2.0, 4.0)
# A busy host gets these as well.
LONG_WAITS_SECONDS = (8.0, 16.0, 30.0)
MOST_SECONDS_FOR_A_FILE = 300.0
SILENT_WAIT_SECONDS = 4.0
# After this many files in a row have failed, a host's other files get one try each.
FAILURES_TO_STOP_RETRYING = 2
NOT_MODIFIED = 304
RANGE_NOT_SATISFIABLE = 416


@dataclass
class Host:
    pause: float = field(default_factory=lambda: PAUSE_SECONDS)
    ready_at: float = 0
    has_served: bool = False
    has_been_waited_for: bool = False
    failures_in_a_row: int = 0
    # Why it is asked no more. Offline, a host is waited for once and not once for each file.
    closed_by: PassingError | None = None

    def waits(self, error: PassingError) -> tuple[float, ...]:
        if self.failures_in_a_row >= FAILURES_TO_STOP_RETRYING:
            return ()
        if isinstance(error, BusyError) and not self.has_been_waited_for:
            return WAITS_SECONDS + LONG_WAITS_SECONDS
        return WAITS_SECONDS

    def give_up(self, error: PassingError) -> None:
        self.failures_in_a_row += 1
        self.has_been_waited_for |= isinstance(error, BusyError)
        is_failing = self.failures_in_a_row >= FAILURES_TO_STOP_RETRYING
        if isinstance(error, NoAnswerError) or (error.retry_after and is_failing):
            self.closed_by = error
        elif error.retry_after <= MOST_SECONDS_FOR_A_FILE:
            self.ready_at = max(self.ready_at, time.monotonic() + error.retry_after)


class Client:
    def __init__(self, say: Callable[[str], None]) -> None:
        self.say = say
        self.session = requests.Session()
        # Unpacked, so that a position in the download is one in the file.
        self.session.headers.update(
            {"User-Agent": f"cohortcast/{__version__}", "Accept-Encoding": "identity"}
        )
        self.hosts: defaultdict[str, Host] = defaultdict(Host)

    def download(
        self, address: str, draft: Draft, check: Callable[[], None], held: Edition | None = None
    ) -> bool:
        """False if the host still has the edition `held`. `check` may refuse what has arrived."""
        name = urlsplit(address).netloc
        host = self.hosts[name]
        if host.closed_by:
            raise host.closed_by
        retrying = Retrying(
            retry=retry_if_exception_type(PassingError),
            wait=lambda state: _next_wait(host, state),
            stop=lambda state: state.idle_for + state.upcoming_sleep > MOST_SECONDS_FOR_A_FILE,
            before_sleep=lambda state: self._announce(name, state),
            sleep=time.sleep,
            reraise=True,
        )
        try:
            is_new = retrying(self._try, host, address, draft, check, held or Edition())
        except PassingError as error:
            host.give_up(error)
            raise
        host.has_served, host.failures_in_a_row = True, 0
        return is_new

    def serves(self, address: str) -> bool:
        """Whether the host gives us any file. If none has come yet, this one is asked for."""
        host = self.hosts[urlsplit(address).netloc]
        if not (host.has_served or host.closed_by):
            try:
                with self._ask(host, address, {"Range": "bytes=0-0"}) as response:
                    host.has_served = response.ok
            except UnavailableError:
                return False
        return host.has_served

    def _try(
        self, host: Host, address: str, draft: Draft, check: Callable[[], None], held: Edition
    ) -> bool:
        while True:
            size_before = draft.size
            try:
                with self._ask(host, address, draft.rest() or held.unless_same()) as response:
                    if response.status_code == NOT_MODIFIED and held.unless_same():
                        return False
                    if response.status_code == RANGE_NOT_SATISFIABLE:
                        draft.discard()
                        raise CutShortError
                    check_status(response)
                    draft.write(response)
            except BusyError:
                host.pause = min(2 * host.pause, LONGEST_PAUSE_SECONDS)
                raise
            except CutShortError:
                # A poor line may cut a large file often. While the file grows, that is no failure.
                if not (response.status_code == 206 and draft.size > size_before):
                    raise
            else:
                check()
                return True

    def _ask(self, host: Host, address: str, headers: dict[str, str]) -> requests.Response:
        if (early := host.ready_at - time.monotonic()) > 0:
            time.sleep(early)
        name = urlsplit(address).netloc
        try:
            return self.session.get(
                address, headers=headers, stream=True, timeout=(CONNECT_SECONDS, SILENCE_SECONDS)
            )
        except requests.exceptions.ProxyError as error:
            raise NoAnswerError(f"the proxy gave no connection to {name}") from error
        except requests.exceptions.SSLError as error:
            raise NoAnswerError(f"no trusted connection to {name}") from error
        except (requests.ConnectionError, requests.Timeout) as error:
            raise NoAnswerError(f"no answer from {name}") from error
        except requests.RequestException as error:
            raise UnavailableError(str(error)) from error
        finally:
            host.ready_at = time.monotonic() + host.pause

    def _announce(self, name: str, state: RetryCallState) -> None:
        if state.upcoming_sleep > SILENT_WAIT_SECONDS:
            self.say(f"{name}: {_error(state)}. Trying again in {state.upcoming_sleep:.0f} s.")


def _next_wait(host: Host, state: RetryCallState) -> float:
    """Endless once the tries are used up."""
    error = _error(state)
    waits = host.waits(error)[state.attempt_number - 1 :]
    return max(waits[0], error.retry_after) if waits else float("inf")


def _error(state: RetryCallState) -> PassingError:
    error = state.outcome and state.outcome.exception()
    assert isinstance(error, PassingError)
    return error
