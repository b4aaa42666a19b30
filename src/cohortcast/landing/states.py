"""States by postal code, name or FIPS code."""

import difflib
from collections.abc import Iterable

from cohortcast.default_data import made_up_states
from cohortcast.errors import CohortcastError
from cohortcast.states import real_states

ALL = "all"


def resolve_states(text: str | Iterable[object] | None) -> list[str]:
    """FIPS codes in the order given: `ND, Minnesota` is ["38", "27"]. `all` is ["all"]."""
    names = split_list(text)
    if ALL in map(str.lower, names):
        return [ALL]
    return list(dict.fromkeys(_resolve(name) for name in names))


def split_list(text: str | Iterable[object] | None) -> list[str]:
    joined = text if isinstance(text, str) else ",".join(map(str, text or ()))
    return [name.strip() for name in joined.split(",") if name.strip()]


def find_state(name: str) -> str | None:
    """The FIPS code of a real state, or None."""
    return _spellings(real_states()).get(_plain(name))


def _resolve(name: str) -> str:
    if code := find_state(name) or _spellings(made_up_states()).get(_plain(name)):
        return code
    names = [state_name for _, state_name in real_states().values()]
    close = difflib.get_close_matches(name.title(), names, n=1, cutoff=0.75)
    advice = (
        f"Did you mean {close[0]}?"
        if close
        else "Give a postal code (ND), a name (North Dakota), a FIPS code (38) or all."
    )
    raise CohortcastError(f"There is no state '{name}'. {advice}")


def _spellings(states: dict[str, tuple[str, str]]) -> dict[str, str]:
    return {_plain(name): code for code, names in states.items() for name in (code, *names)}


def _plain(name: str) -> str:
    return "".join(filter(str.isalnum, name.lower())).lstrip("0")
