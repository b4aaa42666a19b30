"""The dbt-duckdb plugin that lands the input files when dbt opens the database."""

import json
from typing import Any

from dbt.adapters.duckdb.plugins import BasePlugin
from dbt_common.exceptions import DbtRuntimeError
from duckdb import DuckDBPyConnection

from cohortcast.errors import CohortcastError
from cohortcast.landing.folders import land_for
from cohortcast.landing.sources import create_sources

SETTINGS = ("data", "state", "metro", "controls", "compare", "launch", "replaces")


class Plugin(BasePlugin):
    """Makes views once, where a source with `plugin:` would be copied on every reference."""

    def initialize(self, plugin_config: dict[str, Any]) -> None:
        # The profile passes each var as JSON, since it may be one value or a list.
        self.settings = {name: json.loads(plugin_config.get(name, "[]")) for name in SETTINGS}

    def configure_connection(self, conn: DuckDBPyConnection) -> None:
        try:
            landing = land_for(self.settings)
        except CohortcastError as error:
            raise DbtRuntimeError(f"[[{error}]]") from None
        # In memory, so that no file is left holding paths into the cache.
        conn.execute("attach or replace ':memory:' as landed")
        create_sources(conn, landing, "landed.main")
