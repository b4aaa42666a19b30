"""The ages of those in group quarters, and of the students and troops who live around them."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from cohortcast.engine.held import CENSUS_TYPES, NURSING, OFF_CAMPUS, UNKNOWN
from cohortcast.engine.parameters import FEMALE, MALE, Array

PRISON, HOMES, COLLEGE, MILITARY = map(
    CENSUS_TYPES.index, ("correctional", NURSING, "college", "military")
)
# The types that a total may hold. The census of 2000 gives the first two.
BROAD_TYPES = {"institutional": slice(0, 4), "noninstitutional": slice(4, 7), UNKNOWN: slice(0, 7)}
STUDENT_AGES = slice(18, 27)
# The ages on either side of the students, whose sizes say how many would be there without them.
PUPIL_AGES, SETTLED_AGES = slice(13, 18), slice(32, 38)
FITTING_ROUNDS = 30
TRACE = 1e-9


@dataclass(frozen=True)
class HeldSettings:
    """All but the first are rows of the seed `method_parameters`."""

    national_rates: Array  # (type, sex, age): the share of the nation's people in each type
    largest_off_campus_ratio: float
    usual_prison_male_share: float
    sex_gap_noise: float
    usual_institution_share: float
    largest_group_quarters_share: float


@dataclass(frozen=True)
class Residents:
    """`held` do not age in place. `nursing` do, and are only counted. Both go by published type."""

    held: dict[str, Array]
    nursing: dict[str, Array]


def find_residents(people: Array, sizes: Mapping[str, Array], settings: HeldSettings) -> Residents:
    """`sizes` gives each county's people in the census's types, or in broader ones."""
    known = np.column_stack([sizes.get(name, np.zeros(len(people))) for name in CENSUS_TYPES])
    guessed = _guess_types(people, known, sizes, settings)
    total = known + guessed
    by_type = ages_by_type(people, total, settings)
    known_part = by_type * (known / (total + TRACE**2))[..., None, None]
    guessed_part = by_type * (guessed / (total + TRACE**2))[..., None, None]

    held = dict(zip(CENSUS_TYPES, known_part.swapaxes(0, 1), strict=True))
    nursing = {NURSING: held.pop(NURSING), UNKNOWN: guessed_part[:, HOMES]}
    held[UNKNOWN] = np.delete(guessed_part, HOMES, axis=1).sum(axis=1)
    most = settings.largest_off_campus_ratio * total[:, [COLLEGE, MILITARY]].sum(axis=1)
    held[OFF_CAMPUS] = off_campus(people - by_type.sum(axis=1), most)
    return Residents(held, nursing)


def ages_by_type(people: Array, sizes: Array, settings: HeldSettings) -> Array:
    """G(t, s, a) = P(s, a) k(t) n(t, s, a) / (1 + sum over types u of k(u) n(u, s, a)).

    n is the national rate, and k is fitted so that each type has its size. A type thus takes more
    where the county has more people of its ages, and never more than there are. Prisons are
    fitted for each sex apart. `sizes` has the axes (county, type), and so does the result.
    """
    room = settings.largest_group_quarters_share * people.sum(axis=(1, 2))
    sizes = sizes * np.minimum(1, room / (sizes.sum(axis=1) + TRACE))[:, None]
    men = sizes[:, PRISON] * _prison_male_share(people, sizes, settings)
    wanted = np.column_stack([sizes, men])
    wanted[:, PRISON] -= men
    rates = np.concatenate([settings.national_rates, settings.national_rates[[PRISON]]]) + TRACE
    rates[PRISON, MALE] = rates[-1, FEMALE] = TRACE**2
    rates, cells = rates.reshape(len(rates), -1), people.reshape(len(people), -1)

    outside = cells
    for _ in range(FITTING_ROUNDS):
        levels = wanted / (outside @ rates.T + TRACE**3)
        outside = cells / (1 + levels @ rates)
    fitted = outside[:, None] * rates * (wanted / (outside @ rates.T + TRACE**3))[..., None]
    # Only a type too large for the people of its ages is still short of its size after this.
    fitted *= np.minimum(1, cells / (fitted.sum(axis=1) + TRACE**3))[:, None]
    fitted[:, PRISON] += fitted[:, -1]
    return fitted[:, :-1].reshape(*sizes.shape, *people.shape[1:])


def off_campus(households: Array, most: Array) -> Array:
    """The people aged 18 to 26 above a straight line from ages 13-17 to ages 32-37."""
    ages = np.arange(households.shape[-1])
    young, old = (households[..., band].mean(axis=-1) for band in (PUPIL_AGES, SETTLED_AGES))
    first, last = ages[PUPIL_AGES].mean(), ages[SETTLED_AGES].mean()
    line = young[..., None] + (old - young)[..., None] * (ages - first) / (last - first)
    bulge = np.zeros(households.shape)
    bulge[..., STUDENT_AGES] = np.maximum(households - line, 0)[..., STUDENT_AGES]
    return bulge * np.minimum(1, most / (bulge.sum(axis=(1, 2)) + TRACE))[:, None, None]


def _prison_male_share(people: Array, sizes: Array, settings: HeldSettings) -> Array:
    """What the county's excess of men shows, as far as the prison is large enough to show."""
    usual = settings.usual_prison_male_share
    men, women = people[..., 18:60].sum(axis=-1).T
    prisoners = sizes[:, PRISON] + TRACE
    excess = men - women - (2 * usual - 1) * sizes[:, MILITARY]
    shown = np.clip((1 + excess / prisoners) / 2, 0, 1)
    trust = prisoners**2 / (prisoners**2 + (settings.sex_gap_noise * women) ** 2)
    return usual + trust * (shown - usual)


def _guess_types(
    people: Array, known: Array, sizes: Mapping[str, Array], settings: HeldSettings
) -> Array:
    """Share each broad total among its types, by the signs of them in the county's ages."""
    signs = np.einsum("csa,tsa->ct", people, settings.national_rates)
    usual = signs * settings.usual_institution_share
    women = people[:, FEMALE]
    extra_men = people[:, MALE] - women
    settled = np.minimum(women[:, 14:18].mean(axis=1), women[:, 25:30].mean(axis=1))
    excesses = {
        PRISON: extra_men[:, 25:60],
        MILITARY: extra_men[:, 18:25] - settings.sex_gap_noise * women[:, 18:25],
        COLLEGE: women[:, 18:22] - settled[:, None],
    }
    for position, excess in excesses.items():
        signs[:, position] = usual[:, position] + np.maximum(excess.sum(axis=1), 0)
    signs = np.maximum(signs - known, 0) + TRACE
    signs[known.any(axis=1), HOMES] = 0

    guessed = np.zeros(known.shape)
    for name in filter(sizes.__contains__, BROAD_TYPES):
        covered = signs[:, BROAD_TYPES[name]]
        guessed[:, BROAD_TYPES[name]] += covered * (sizes[name] / covered.sum(axis=1))[:, None]
    return guessed
