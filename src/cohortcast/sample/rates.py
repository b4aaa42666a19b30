"""The rates that the sample is simulated from. They share no code with the engine."""

import numpy as np

RACES = ("white", "black", "aian", "asian_pi", "two_or_more", "hispanic")
SEXES = ("Male", "Female")
FEMALE = SEXES.index("Female")
AGES = np.arange(101)
LAST_YEAR = 2024
SEX_SHARES_AT_BIRTH = np.array([0.512, 0.488])

# By race. `two_or_more` has no life table of its own, so it lives by the one for all races.
MORTALITY_RATIOS = np.array([1.0, 1.3, 1.5, 0.65, 1.0, 0.8])
FERTILITY_RATIOS = np.array([0.97, 1.0, 1.0, 0.88, 1.0, 1.18])
MEAN_AGES_OF_MOTHERS = np.array([30.0, 28.5, 27.5, 32.0, 29.5, 28.5])

# These births have a father drawn from the county at large; the rest, one of the mother's race.
ANY_FATHER_SHARE = 0.15

BOOM_YEARS = range(2009, 2016)
BOOM_RATE = 0.06
PANDEMIC_MORTALITY_RATIOS = {2020: 1.05, 2021: 1.17, 2022: 1.14}


def death_rates(year: int) -> np.ndarray:
    """Deaths per person-year for all races, [sex, age]: infancy + accidents + Gompertz."""
    infancy = np.where(AGES == 0, 0.0055, 0.0005 * np.exp(-0.5 * AGES))
    accidents = np.outer([0.0011, 0.0004], 1 / (1 + np.exp(18.0 - AGES)))
    ageing = np.outer([4.0e-5, 1.7e-5], np.ones(len(AGES))) * np.exp(
        np.outer([0.090, 0.096], AGES + 0.5)
    )
    return (infancy + accidents + ageing) * 0.995 ** (year - LAST_YEAR)


def life_table(rates: np.ndarray) -> dict[str, np.ndarray]:
    """The usual columns along the last axis, for a death rate that is level within each age."""
    survivors = np.exp(rates - np.cumsum(rates, axis=-1))
    dying = 1 - np.exp(-rates)
    dying[..., -1] = 1
    years_lived = survivors * dying / rates
    years_left = np.flip(np.cumsum(np.flip(years_lived, -1), axis=-1), -1)
    return {
        "qx": dying,
        "lx": 100_000 * survivors,
        "dx": 100_000 * survivors * dying,
        "Lx": 100_000 * years_lived,
        "Tx": 100_000 * years_left,
        "ex": years_left / survivors,
    }


def birth_rates(year: int) -> np.ndarray:
    """Births per woman, [race, age], in a county whose profile has one child per woman."""
    bell = np.exp(-0.5 * ((AGES + 0.5 - MEAN_AGES_OF_MOTHERS[:, None]) / 5.8) ** 2)
    bell *= (AGES >= 15) & (AGES <= 49)
    decline = np.interp(year, [2007, 2018], [1.15, 1.0])
    return bell / bell.sum(axis=1, keepdims=True) * FERTILITY_RATIOS[:, None] * decline


def child_races(race_shares: np.ndarray) -> np.ndarray:
    """[county, mother's race, child's race], for fathers of `race_shares` [county, race]."""
    same = np.eye(len(RACES))
    mother, father = np.indices(same.shape)
    hispanic = RACES.index("hispanic")
    child = np.select(
        [mother == father, (mother == hispanic) | (father == hispanic)],
        [mother, hispanic],
        RACES.index("two_or_more"),
    )
    with_any_father = np.einsum("cf,mfr->cmr", race_shares, same[child])
    shares = (1 - ANY_FATHER_SHARE) * same + ANY_FATHER_SHARE * with_any_father
    return shares / shares.sum(axis=-1, keepdims=True)


def leaving_rates(kind: str) -> np.ndarray:
    """The share of each age that moves away in a year."""
    rates = _mobility()
    if kind in ("shrinking", "farm", "ranch", "retirement"):
        rates[18:21] += 0.07
    return rates


def arrival_shares(kind: str) -> np.ndarray:
    """How those who move in are spread over the ages."""
    weights = _mobility() * np.interp(AGES, [55, 95], [1, 0])
    weights /= weights.sum()
    if kind == "retirement":
        weights[58:70] += 0.03
    return weights / weights.sum()


def whole_people(people: np.ndarray) -> np.ndarray:
    """Round the running sum, so that each county (the first axis) keeps its total."""
    running = np.floor(people.reshape(len(people), -1).cumsum(axis=1) + 0.5)
    return np.diff(running, axis=1, prepend=0).reshape(people.shape).astype(np.int32)


def _mobility() -> np.ndarray:
    return np.interp(AGES, [0, 16, 23, 35, 60, 100], [0.055, 0.03, 0.11, 0.05, 0.02, 0.02])
