"""Run the project's models in memory without starting dbt, noting every stop that they make.

Starting dbt takes longer than all the models that come before the projection.
"""

import re
import runpy
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import duckdb
import jinja2
import yaml
from duckdb.func import FunctionNullHandling

from cohortcast.errors import CohortcastError

MODEL_FOLDERS = ("models", "python_models", "seeds")
# These hold dbt's own blocks, and no model calls them.
DBT_MACRO_FOLDERS = {"hooks", "materializations", "tests"}
PROJECTING_MODELS = ("int_engine_runs", "int_place_trends", "int_arima_fits")
PYTHON_REF = re.compile(r"""dbt\.ref\(["'](\w+)["']\)""")
MAX_STOPS_IN_A_MODEL = 200
# Takes the place of the project's macro. The row goes on with a null, or is filtered out.
NOTED_STOP = """
{% macro stop_build(message) -%}
    case when note_stop({{ message }}) then null else error('too many stops') end
{%- endmacro %}
"""


@dataclass(frozen=True)
class Model:
    sql: str
    parents: list[str]


class DryRun:
    def __init__(
        self, connection: duckdb.DuckDBPyConnection, project: Path, dbt_vars: Mapping[str, object]
    ) -> None:
        """The connection must show the landed files as the database `landed`."""
        self.connection, self.project, self.dbt_vars = connection, project, dbt_vars
        self.paths = {
            path.stem: path
            for folder in MODEL_FOLDERS
            for path in sorted((project / folder).rglob("*"))
            if path.suffix in (".sql", ".py", ".csv")
        }
        # By model, in the order in which they were made.
        self.stops: dict[str, list[str]] = {}
        # Whether each model that was asked for can be built on.
        self.is_sound: dict[str, bool] = {}
        self._models: dict[str, Model] = {}
        self._is_projected: dict[str, bool] = {}
        self._noted: dict[str, None] = {}
        self._parents: list[str] = []
        connection.create_function(
            "note_stop",
            self._note,
            ["varchar"],
            "boolean",
            side_effects=True,
            null_handling=FunctionNullHandling.SPECIAL,
        )

    def model(self, name: str) -> Model:
        if name not in self._models:
            path, self._parents = self.paths[name], []
            text = "" if path.suffix == ".csv" else path.read_text(encoding="utf-8")
            try:
                sql = self._jinja.from_string(text).render() if path.suffix == ".sql" else ""
            except jinja2.TemplateError as error:
                raise CohortcastError(f"{path} cannot be run without dbt: {error}") from None
            self._models[name] = Model(sql, self._parents or PYTHON_REF.findall(text))
        return self._models[name]

    def is_projected(self, name: str) -> bool:
        """It is one of the models that project, or comes after one."""
        if name not in self._is_projected:
            self._is_projected[name] = name in PROJECTING_MODELS or any(
                map(self.is_projected, self.model(name).parents)
            )
        return self._is_projected[name]

    def stand_in(self, name: str, query: str) -> None:
        self.connection.execute(f"create table {name} as {query}")
        self.is_sound[name], self._is_projected[name] = True, False

    def run(self, name: str, goes_on_after_stops: frozenset[str] = frozenset()) -> bool:
        """Nothing is built on a model that stopped, unless it only lost the rows at fault."""
        if name not in self.is_sound:
            parents = [self.run(each, goes_on_after_stops) for each in self.model(name).parents]
            is_built = all(parents) and self._build(name)
            self.is_sound[name] = is_built and (
                name not in self.stops or name in goes_on_after_stops
            )
        return self.is_sound[name]

    def _build(self, name: str) -> bool:
        self._noted = {}
        try:
            if self.paths[name].suffix == ".csv":
                self._load_seed(name)
            elif self.paths[name].suffix == ".py":
                self._run_python(name)
            else:
                self.connection.execute(f"create table {name} as ({self.model(name).sql}\n)")
        except CohortcastError as error:
            self._noted = {str(error): None}
            return False
        except duckdb.Error as error:
            self._noted = self._noted or {f"The check failed in {name}.\n{error}": None}
            return False
        finally:
            if self._noted:
                self.stops[name] = list(self._noted)
        return True

    def _note(self, message: str) -> bool:
        self._noted[str(message)] = None
        return len(self._noted) < MAX_STOPS_IN_A_MODEL

    def _run_python(self, name: str) -> None:
        dbt = SimpleNamespace(ref=self.connection.table, config=lambda **_: None)
        result = runpy.run_path(str(self.paths[name]))["model"](dbt, self.connection)
        self.connection.register("python_result", result)
        self.connection.execute(f"create table {name} as from python_result")

    def _load_seed(self, name: str) -> None:
        path = str(self.paths[name])
        present = self.connection.read_csv(path, header=True, all_varchar=True).columns
        declared = self._seed_types.get(name, {})
        types = {column: kind for column, kind in declared.items() if column in present}
        self.connection.read_csv(path, header=True, dtype=types or None).create(name)

    @cached_property
    def _seed_types(self) -> dict[str, dict[str, str]]:
        return {
            seed["name"]: seed.get("config", {}).get("column_types", {})
            for seed in self._declared("seeds", "seeds")
        }

    @cached_property
    def _sources(self) -> dict[tuple[str, str], str]:
        return {
            (source["name"], table["name"]): table.get("identifier", table["name"])
            for source in self._declared("models/staging", "sources")
            for table in source["tables"]
        }

    def _declared(self, folder: str, kind: str) -> list[dict[str, Any]]:
        loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
        paths = (self.project / folder).rglob("*.yml")
        files = (yaml.load(path.read_text(encoding="utf-8"), loader) for path in paths)
        return [each for file in files for each in (file or {}).get(kind, [])]

    @cached_property
    def _jinja(self) -> jinja2.Environment:
        def ref(name: str) -> str:
            if name not in self.paths:
                raise jinja2.TemplateError(f"there is no model {name}")
            self._parents.append(name)
            return name

        environment = jinja2.Environment(extensions=["jinja2.ext.do", "jinja2.ext.loopcontrols"])
        environment.globals |= {
            "ref": ref,
            "source": lambda *names: f"landed.main.{self._sources[names]}",
            "var": lambda name, default=None: self.dbt_vars.get(name, default),
            "config": lambda **_: "",
        }
        paths = sorted((self.project / "macros").rglob("*.sql"))
        texts = [
            p.read_text(encoding="utf-8") for p in paths if p.parent.name not in DBT_MACRO_FOLDERS
        ]
        macros = vars(environment.from_string("".join([*texts, NOTED_STOP])).module)
        environment.globals |= {name: each for name, each in macros.items() if name[0] != "_"}
        return environment
