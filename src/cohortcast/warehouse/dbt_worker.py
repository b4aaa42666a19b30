"""The process that runs dbt."""

import gc
import json
from pathlib import Path
from typing import Any

import duckdb

from cohortcast.errors import CohortcastError
from cohortcast.warehouse.dbt_run import DATABASE, SCRATCH
from cohortcast.warehouse.failures import Failure, explain
from cohortcast.warehouse.workers import Command, Step, serve

FAILED = ("error", "fail")
FOLLOWED = ("LogStartLine", "NodeFinished")


def build(command: Command, project: str, dbt_vars: dict[str, object]) -> None:
    # dbt makes millions of objects that live to the end; looking for cycles among them is slow.
    gc.set_threshold(100_000)
    from dbt.adapters.duckdb.connections import DuckDBConnectionManager
    from dbt.cli.main import dbtRunner

    from cohortcast.warehouse import dbt_shortcuts

    def follow(event: Any) -> None:
        data = event.data
        if event.info.name == "LogStartLine":
            command.report(Step("Building", data.node_info.node_name, data.index, data.total))
        elif event.info.name == "NodeFinished" and data.run_result.status in FAILED:
            # Not --fail-fast: its cancelling of other queries can raise, and hide the cause.
            node = parsing.result.expect(data.node_info.unique_id)
            command.finish(error=explain(_failure(node, data.run_result)))

    # dbt parses everything again when a var changes. Ours steer no ref and no config, so the
    # project is parsed without them, and one saved parse serves every build.
    parsing: Any = dbtRunner().invoke(["parse", *_flags(Path(project), {})])
    _check(parsing)
    command.has_given_turn.wait()
    runner = dbtRunner(manifest=parsing.result, callbacks=[follow])
    with dbt_shortcuts.taken(Path(project), FOLLOWED):
        outcome = runner.invoke(["build", *_flags(Path(project), dbt_vars)])
    _check(outcome)
    DuckDBConnectionManager.close_all_connections()


def _flags(project: Path, dbt_vars: dict[str, object]) -> list[str]:
    all_vars = dbt_vars | {"out": DATABASE, "scratch": SCRATCH}
    return [
        *("--project-dir", str(project)),
        *("--profiles-dir", str(project / "profiles")),
        *("--target-path", str(Path.cwd() / "target")),
        *("--log-path", str(Path.cwd() / "logs")),
        *("--vars", json.dumps(all_vars, ensure_ascii=False)),
        *("--log-level", "none"),
        *("--log-level-file", "none"),
        "--no-write-json",
        "--no-send-anonymous-usage-stats",
    ]


def _check(outcome: Any) -> None:
    """For what fails outside a node: parsing, connecting or a hook."""
    if outcome.success:
        return
    for result in getattr(outcome.result, "results", []):
        if result.status in FAILED:
            raise CohortcastError(explain(Failure(result.node.name, result.message)))
    raise CohortcastError(explain(Failure("dbt", str(outcome.exception))))


def _failure(node: Any, result: Any) -> Failure:
    if result.status == "error":
        return Failure(node.name, result.message)
    return Failure(_test_name(node), _guarded(node), result.num_failures, _first_row(node))


def _test_name(test: Any) -> str:
    """dbt's own name for a generic test has all its arguments run together."""
    generic = getattr(test, "test_metadata", None)
    if generic and test.attached_node and test.name.startswith(generic.name):
        return f"{generic.name} on {test.attached_node.rpartition('.')[2]}"
    return str(test.name)


def _guarded(test: Any) -> str:
    if test.description:
        return str(test.description)
    if generic := getattr(test, "test_metadata", None):
        return "; ".join(f"{name}: {v}" for name, v in generic.kwargs.items() if name != "model")
    comment = [line[2:] for line in test.raw_code.splitlines() if line.startswith("--")]
    return "".join(comment)


def _first_row(test: Any) -> str:
    """The build's file is about to be thrown away, so take an example from it now."""
    from dbt.adapters.duckdb.connections import DuckDBConnectionManager

    try:
        cursor = DuckDBConnectionManager.env().handle().cursor()
        rows = cursor.sql(test.compiled_code).limit(1).to_arrow_table().to_pylist()
        return ", ".join(f"{name} = {value}" for row in rows for name, value in row.items())
    except duckdb.Error:
        return ""


if __name__ == "__main__":
    serve(build)
