"""One year of the assumption paths, laid over the launch's rates."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from cohortcast.engine.controls import Controls
from cohortcast.engine.group_quarters import Changes
from cohortcast.engine.migration import Level, Replacement
from cohortcast.engine.mortality import scale_mortality
from cohortcast.engine.parameters import Array
from cohortcast.engine.projection import Assumptions


@dataclass(frozen=True)
class Overrides:
    """The user's own figures for chosen cohorts. Rates are NaN where none is given."""

    fertility: Array
    survival: Array
    migration: Replacement
    events: Array


@dataclass(frozen=True)
class PathYear:
    """How one year differs from the launch, for each county of a state."""

    fertility_factor: Array
    mortality_factor: Array  # (county, sex): multiplies each chance of dying
    domestic_rate: Array
    international_rate: Array
    migrant_count: Array
    has_age_pattern: bool = True
    overrides: Overrides | None = None
    controls: Controls | None = None
    group_quarters: Changes | None = None


def apply_path(launch: Assumptions, path: PathYear) -> Assumptions:
    migration = replace(
        launch.migration,
        rate=launch.migration.rate if path.has_age_pattern else None,
        ratio=launch.migration.ratio if path.has_age_pattern else None,
        level=Level(path.domestic_rate, path.international_rate),
        extra_count=path.migrant_count,
        is_closed=None if path.has_age_pattern else _without_sizes(path),
    )
    if given := path.overrides:
        migration = replace(migration, replacement=given.migration, events=given.events)
    survival, birth_survival = survival_on_path(launch, path)
    return replace(
        launch,
        fertility=fertility_on_path(launch, path),
        # The user's own rates are those of all women.
        held_fertility=np.nan_to_num(given.fertility) if given else None,
        survival=survival,
        birth_survival=birth_survival,
        migration=migration,
        controls=path.controls,
        group_quarters=path.group_quarters,
    )


def fertility_on_path(launch: Assumptions, path: PathYear) -> Array:
    fertility = launch.fertility * path.fertility_factor[:, None, None]
    return _overridden(fertility, path.overrides.fertility) if path.overrides else fertility


def survival_on_path(launch: Assumptions, path: PathYear) -> tuple[Array, Array]:
    """S(a), and S(birth)."""
    factor = path.mortality_factor[:, None, :]
    survival = scale_mortality(launch.survival, factor[..., None])
    if path.overrides:
        survival = _overridden(survival, path.overrides.survival)
    return survival, scale_mortality(launch.birth_survival, factor)


def _without_sizes(path: PathYear) -> NDArray[np.bool_]:
    """Even with no migration, group quarters are kept full in a county where a size is set."""
    sizes = path.group_quarters.sizes.values() if path.group_quarters else ()
    return np.logical_and.reduce([np.ones(len(path.domestic_rate), bool), *map(np.isnan, sizes)])


def _overridden(ours: Array, given: Array) -> Array:
    return np.where(np.isnan(given), ours, given)
