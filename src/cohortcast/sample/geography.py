"""The made-up states and counties, and what sets each county apart."""

import math
from dataclasses import dataclass, replace
from string import ascii_uppercase

import numpy as np

from cohortcast.errors import CohortcastError

SEED = 20240701
MAX_COUNTIES = 5000
COUNTIES_PER_STATE = 88

# Not a state, nor an inhabited territory (60, 66, 69, 72, 78), nor a code of the IRS or SEER.
STATE_CODES = (
    *range(90, 96),
    *range(79, 90),
    *(61, 62, 63, 64, 65, 67, 68, 70, 71, 73, 74, 75, 76, 77),
    *(3, 7, 14, 43, 52),
)

# Shares of white, black, aian, asian_pi, two_or_more and hispanic.
URBAN = (0.55, 0.19, 0.01, 0.07, 0.03, 0.15)
SUBURBAN = (0.74, 0.08, 0.01, 0.05, 0.03, 0.09)
RURAL = (0.87, 0.02, 0.02, 0.01, 0.02, 0.06)
TRIBAL = (0.20, 0.0, 0.74, 0.0, 0.03, 0.03)
UNMIXED = (0.94, 0.0, 0.0, 0.0, 0.0, 0.06)


@dataclass(frozen=True)
class Profile:
    """A kind of county. Migration is net, per resident and year."""

    kind: str
    population_2000: float
    race_shares: tuple[float, ...]
    children_per_woman: float
    mortality_ratio: float
    domestic_rate: float
    international_rate: float
    # Of the population of 2000.
    correctional_share: float = 0.0
    college_share: float = 0.0
    off_campus_share: float = 0.0


PROFILES = (
    Profile("metro", 420_000, URBAN, 1.60, 1.00, -0.001, 0.0040),
    Profile("suburb", 150_000, SUBURBAN, 1.80, 0.90, 0.011, 0.0015),
    Profile(
        "college",
        62_000,
        SUBURBAN,
        1.55,
        0.92,
        0.001,
        0.0030,
        college_share=0.08,
        off_campus_share=0.12,
    ),
    Profile("boom", 16_000, RURAL, 2.15, 1.05, 0.006, 0.0010),
    Profile("shrinking", 21_000, RURAL, 1.85, 1.15, -0.011, 0.0003),
    Profile("tiny", 70, UNMIXED, 1.80, 1.00, 0.0, 0.0),
    Profile("exurb", 38_000, RURAL, 1.90, 0.97, 0.015, 0.0005, correctional_share=0.02),
    Profile("retirement", 33_000, RURAL, 1.70, 0.90, 0.012, 0.0005),
    Profile("tribal", 11_000, TRIBAL, 2.30, 1.05, -0.008, 0.0001),
    Profile("factory", 74_000, URBAN, 1.85, 1.12, -0.005, 0.0020),
    Profile("farm", 8_500, RURAL, 2.05, 1.00, -0.004, 0.0010, correctional_share=0.16),
    Profile("ranch", 2_400, RURAL, 2.00, 1.00, -0.006, 0.0002),
)


@dataclass(frozen=True)
class County:
    code: str
    name: str
    profile: Profile
    # The profiles repeat. Each round of them is a region, with its own metro area and places.
    region: int


@dataclass(frozen=True)
class State:
    number: int
    counties: tuple[County, ...]

    @property
    def code(self) -> str:
        return f"{STATE_CODES[self.number]:02d}"

    @property
    def name(self) -> str:
        return numbered("Sample State", self.number)

    @property
    def postal_code(self) -> str:
        prefix, letter = divmod(self.number, len(ascii_uppercase))
        return "XZ"[prefix] + ascii_uppercase[letter]

    def trait(self, name: str) -> np.ndarray:
        """One field of the profile, for each county."""
        return np.array([getattr(county.profile, name) for county in self.counties])

    def random(self, purpose: str) -> np.random.Generator:
        """A stream of its own for each purpose, so that changing one file leaves the rest alone."""
        return np.random.default_rng([SEED, self.number, *purpose.encode()])


def numbered(name: str, repeat: int) -> str:
    return f"{name} {repeat + 1}" if repeat else name


def make_states(counties: int) -> list[State]:
    """Spread the counties evenly over as few states as will hold them."""
    if not 1 <= counties <= MAX_COUNTIES:
        raise CohortcastError(f"A sample has 1 to {MAX_COUNTIES:,} counties, not {counties:,}.")
    state_count = min(math.ceil(counties / COUNTIES_PER_STATE), len(STATE_CODES))
    sizes = [len(part) for part in np.array_split(range(counties), state_count)]
    return [
        State(number, tuple(_make_county(number, position) for position in range(size)))
        for number, size in enumerate(sizes)
    ]


def _make_county(state_number: int, position: int) -> County:
    region, kind = divmod(position, len(PROFILES))
    profile = PROFILES[kind]
    if state_number or region:
        random = np.random.default_rng([SEED, state_number, position])
        profile = replace(
            profile,
            population_2000=profile.population_2000 * random.lognormal(0, 0.4),
            children_per_woman=profile.children_per_woman * random.lognormal(0, 0.06),
            mortality_ratio=profile.mortality_ratio * random.lognormal(0, 0.06),
            domestic_rate=profile.domestic_rate + random.normal(0, 0.003),
        )
    name = numbered(f"Sample {profile.kind.title()}", region)
    return County(f"{2 * position + 1:03d}", f"{name} County", profile, region)
