"""Land files and run the staging models on them in milliseconds, without starting dbt."""

from functools import cache

import duckdb
import jinja2
import pytest

from cohortcast.errors import CohortcastError
from cohortcast.landing import land, resolve_states
from cohortcast.landing.layouts import LAYOUTS
from cohortcast.landing.sources import source_query
from cohortcast.paths import project_dir


class Staged:
    def __init__(self, *folders, state=None, metros=(), **options):
        self.landing = land(folders, resolve_states(state), metros, **options)
        self.files = {record.file_name: record for record in self.landing.files}
        self.connection = _database().cursor()
        self.built = set()

    def rows(self, layout, columns="* exclude (file_name)", rest=""):
        """Sorted rows of a layout's staging model. A stop is raised as the user would see it."""
        if layout not in self.built:
            self._build(layout)
        query = f"select {columns} from stg_{layout} {rest} order by all"
        return self.connection.execute(query).fetchall()

    def everything(self, prefix=""):
        """What the files say, whatever their names and wherever in them it stands."""
        layouts = {record.layout for record in self.landing.files if record.status == "read"}
        columns = (
            "columns(lambda name: name not in ('file_name', 'file_names', 'row_number', 'repeats'))"
        )
        return {
            layout: self.rows(layout, columns)
            for layout in sorted(layouts)
            if layout.startswith(prefix)
        }

    def _build(self, layout):
        source = source_query(LAYOUTS[layout], self.landing)
        try:
            self.connection.execute(f"create temp view {layout} as {source}")
            self.connection.execute(f"create temp table stg_{layout} as {_model_sql(layout)}")
        except duckdb.Error as error:
            if "[[" not in str(error).splitlines()[0]:
                raise
            raise CohortcastError(str(error).split("[[")[1].split("]]")[0]) from None
        self.built.add(layout)


def stage(folder, files, **selection):
    """`files` maps each name to its text or bytes."""
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return Staged(folder, **selection)


def refusal(folder, files):
    """The message that the files stop a build with."""
    with pytest.raises(CohortcastError) as error:
        stage(folder, files).everything()
    return str(error.value)


@cache
def _database():
    return duckdb.connect(config={"threads": 1})


@cache
def _macros():
    paths = [project_dir() / "macros/stop_build.sql", *project_dir().glob("macros/staging/*.sql")]
    return vars(jinja2.Template("".join(path.read_text() for path in paths)).module)


@cache
def _model_sql(layout):
    agency, table = layout.split("_", 1)
    staging = project_dir() / "models" / "staging"
    [model] = [*staging.glob(f"*/stg_{agency}__{table}.sql")] or staging.glob(
        f"*/stg_*__{table}.sql"
    )
    return jinja2.Template(model.read_text()).render(
        _macros(), source=lambda *_: layout, config=lambda **_: ""
    )
