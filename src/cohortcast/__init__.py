"""Population projections for US states, counties, metro areas and cities."""

from importlib import import_module
from typing import Any

__version__ = "0.2.0"

# Imported on first use, so that the command line starts without pandas.
_MODULES = {
    "errors": ["CohortcastError"],
    "engine.parameters": ["EngineConfig", "Scenario"],
    "frames.projection": ["CohortComponentProjection"],
    "frames.settings": ["load_projection_config"],
    "frames.from_warehouse": ["county_frames"],
    "frames.components": [
        "apply_migration",
        "apply_survival_rates",
        "calculate_births",
        "calculate_life_expectancy",
        "combine_domestic_international",
        "distribute_international_migration",
    ],
    "frames.scenarios": [
        "apply_fertility_scenario",
        "apply_migration_scenario",
        "apply_mortality_improvement",
        "apply_mortality_scenario",
    ],
    "frames.validation": [
        "validate_fertility_rates",
        "validate_migration_data",
        "validate_survival_rates",
    ],
}
_MODULE_OF = {name: module for module, names in _MODULES.items() for name in names}
__all__ = list(_MODULE_OF)


def __getattr__(name: str) -> Any:
    if name not in _MODULE_OF:
        raise AttributeError(f"module 'cohortcast' has no attribute {name!r}")
    return getattr(import_module(f"cohortcast.{_MODULE_OF[name]}"), name)


def __dir__() -> list[str]:
    return [*globals(), *__all__]
