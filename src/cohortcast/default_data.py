"""What a build reads when it is given no data: the made-up sample.

The sample is imported only when it is asked for, since it brings pandas with it.
"""

from pathlib import Path


def default_folder() -> Path:
    from cohortcast.sample import cached_sample

    return cached_sample()


def made_up_states() -> dict[str, tuple[str, str]]:
    """Postal code and name, by FIPS code."""
    from cohortcast.sample.geography import STATE_CODES, State

    states = (State(number, ()) for number in range(len(STATE_CODES)))
    return {state.code: (state.postal_code, state.name) for state in states}
