"""The ways in which a caller may give the engine's parameters."""

import difflib
from collections.abc import Mapping
from dataclasses import fields
from pathlib import Path
from typing import Any

import pandas as pd
import yaml

from cohortcast.engine.parameters import EngineConfig
from cohortcast.errors import InvalidInputError
from cohortcast.frames.grid import logger
from cohortcast.frames.scenario_forms import default_scenarios, scenario_from

__all__ = ["ConfigLike", "engine_config", "load_projection_config", "scenario_from"]

ConfigLike = EngineConfig | Mapping[str, Any] | None
FLAT_KEYS = [field.name for field in fields(EngineConfig)]
SECTIONS = ["project", "demographics", "scenarios"]
DEFAULT_BASE_YEAR = 2025
DEFAULT_HORIZON = 25
LARGEST_CONFIG_BYTES = 1_000_000
# Tables of a whole life end in an open group at this age or later.
YOUNGEST_OPEN_AGE = 80


def load_projection_config(path: str | Path | None = None) -> dict[str, Any]:
    """The nested settings in a YAML file, or the defaults."""
    if path is None:
        return {
            "project": {"base_year": DEFAULT_BASE_YEAR, "projection_horizon": DEFAULT_HORIZON},
            "demographics": {"age_groups": {"max_age": EngineConfig().max_age}},
            "scenarios": default_scenarios(),
        }
    try:
        if Path(path).stat().st_size > LARGEST_CONFIG_BYTES:
            raise InvalidInputError(f"{path} is over 1 MB, which is too large for settings.")
        config = yaml.safe_load(Path(path).read_bytes())
    except OSError as error:
        raise InvalidInputError(f"Cannot read {path}: {error.strerror}.") from error
    except (yaml.YAMLError, RecursionError, ValueError) as error:
        raise InvalidInputError(f"{path} is not valid YAML: {error}") from error
    if not isinstance(config, dict):
        raise InvalidInputError(f"{path} must hold sections such as project: and scenarios:.")
    return config


def setting(config: ConfigLike, *keys: str) -> Any:
    """The value under these nested keys, or None."""
    value: Any = config
    for key in keys:
        value = value.get(key) if isinstance(value, Mapping) else None
    return value


def whole_setting(config: ConfigLike, *keys: str) -> int | None:
    value = setting(config, *keys)
    if value is not None and not str(value).isdecimal():
        raise InvalidInputError(f"config's {'.'.join(keys)} must be a whole number, not {value!r}.")
    return None if value is None else int(value)


def engine_config(config: ConfigLike, *frames: pd.DataFrame) -> EngineConfig:
    """Unless it is given, the top age is the oldest in the frames."""
    if isinstance(config, EngineConfig):
        return config
    _check_keys(config or {})
    given = {key: value for key, value in (config or {}).items() if key in FLAT_KEYS}
    top_age = whole_setting(config, "demographics", "age_groups", "max_age") or _top_age(frames)
    return EngineConfig(**({"max_age": top_age} if top_age else {}) | given)


def _top_age(frames: tuple[pd.DataFrame, ...]) -> int | None:
    """None for a slice of a life, such as ages 20 to 29, whose oldest age is no open group."""
    given = [pd.to_numeric(frame["age"], errors="coerce") for frame in frames if "age" in frame]
    ages = pd.concat([pd.Series([], dtype=float), *given])
    if not ages.max() >= 1 or (ages.min() > 1 and ages.max() < YOUNGEST_OPEN_AGE):
        return None
    return int(ages.max())


def _check_keys(config: Mapping[str, Any]) -> None:
    """A nested config may serve other programs too, so only a misspelling is refused."""
    is_nested = any(isinstance(value, Mapping) for value in config.values())
    known = FLAT_KEYS + SECTIONS
    for key in sorted(map(str, set(config) - set(known))):
        if not is_nested or difflib.get_close_matches(key, known, cutoff=0.9):
            raise InvalidInputError(f"config has no {key}; its keys are {', '.join(known)}.")
        logger.info("config's section %s is not used.", key)
