"""The ways in which a caller may give a scenario."""

import csv
import re
from collections.abc import Mapping
from dataclasses import fields
from itertools import product
from typing import Any

from cohortcast.engine.parameters import MIGRATION_KINDS, Scenario
from cohortcast.errors import InvalidInputError
from cohortcast.paths import project_dir

SCENARIO_FIELDS: dict[str, Any] = {field.name: field.type for field in fields(Scenario)}
LABELS = ("is_active", "active", "name", "description")
YEARLY_FALL = 0.005
NAMED_ADJUSTMENTS: dict[str, dict[str, dict[str, Any]]] = {
    "fertility": {"constant": {}, "trending": {"fertility_trend": -YEARLY_FALL}},
    "mortality": {"constant": {}, "improving": {"mortality_improvement": YEARLY_FALL}},
    "migration": {
        "recent_average": {},
        "zero": {"migration": "none"},
        "constant": {},
        **{kind: {"migration": kind} for kind in MIGRATION_KINDS},
    },
}
PERCENTAGE = re.compile(r"([+-]?\d+(?:\.\d+)?)(?:_percent| ?%)")


def scenario_from(scenario: object, defined: Mapping[str, Any] | None = None) -> Scenario:
    """A name in `defined` or in the seed; or a mapping or any object with a scenario's fields."""
    if isinstance(scenario, str):
        choices = _seeded() | dict(defined or {})
        if scenario not in choices:
            raise InvalidInputError(
                f"There is no scenario {scenario}. Choose from {', '.join(choices)}."
            )
        return scenario_from({"scenario": scenario, **(choices[scenario] or {})})
    known = [*SCENARIO_FIELDS, "fertility", "mortality"]
    if isinstance(scenario, Mapping):
        if unknown := set(scenario) - {*known, *LABELS}:
            raise InvalidInputError(
                f"A scenario has no {min(unknown)}; its fields are {', '.join(known)}."
            )
        given = {name: scenario[name] for name in known if name in scenario}
    else:
        given = {name: getattr(scenario, name) for name in known if hasattr(scenario, name)}
        if not given:
            raise InvalidInputError(f"{scenario!r} has none of a scenario's fields.")
    given = {name: value for name, value in given.items() if value not in ("", None)}
    for component in NAMED_ADJUSTMENTS.keys() & set(given):
        given |= _adjustment(component, given.pop(component))
    return Scenario(**{name: SCENARIO_FIELDS[name](value) for name, value in given.items()})


def scenario_for(component: str, scenario: object) -> Scenario:
    """As `scenario_from`, but a name may also be one component's adjustment."""
    if isinstance(scenario, str) and scenario not in _seeded():
        return scenario_from({"scenario": scenario, component: scenario})
    return scenario_from(scenario)


def default_scenarios() -> dict[str, dict[str, Any]]:
    """The seed's scenarios that named adjustments can express."""
    names = {
        "fertility": ["constant", "trending", "{0.fertility_change:+.0%}"],
        "mortality": ["constant", "improving"],
        "migration": ["recent_average", "zero", "{0.migration_change:+.0%}"],
    }
    scenarios = {}
    for name, row in _seeded().items():
        seeded = scenario_from(row)
        for choice in product(*names.values()):
            adjustments = [each.format(seeded).replace("%", "_percent") for each in choice]
            named = dict(zip(names, adjustments, strict=True))
            if scenario_from({"scenario": name, **named}) == seeded:
                scenarios[name] = named | {"active": row["is_active"].lower() == "true"}
                break
    return scenarios


def _adjustment(component: str, name: object) -> dict[str, Any]:
    named, takes_percentage = NAMED_ADJUSTMENTS[component], component != "mortality"
    if str(name) in named:
        return named[str(name)]
    if takes_percentage and (percentage := PERCENTAGE.fullmatch(str(name))):
        return {f"{component}_change": float(percentage[1]) / 100}
    choices = [*named, *["a percentage such as +10_percent"] * takes_percentage]
    raise InvalidInputError(
        f"There is no scenario {name} for {component}. Choose from {', '.join(choices)}."
    )


def _seeded() -> dict[str, Any]:
    with (project_dir() / "seeds" / "scenarios.csv").open(encoding="utf-8-sig") as file:
        return {row["scenario"]: row for row in csv.DictReader(file)}
