"""Spare dbt the work that the command has no use for. No result changes and no check is dropped.

A small build is mostly dbt's own work for each node. These reach into dbt, which is why its minor
version is pinned. A test holds the command to the same tables as a bare `dbt build`.
"""

import hashlib
import marshal
import sys
from collections.abc import Collection, Iterator
from contextlib import ExitStack, contextmanager, suppress
from importlib.metadata import version
from pathlib import Path
from typing import Any
from unittest.mock import patch

from dbt.context.macros import MacroNamespace
from dbt.context.manifest import ManifestContext
from dbt.contracts.graph.nodes import ParsedNode
from dbt.task.test import TestResultData, TestRunner
from dbt_common.clients.jinja import MacroFuzzEnvironment
from dbt_common.events.base_types import BaseEvent
from dbt_common.events.event_manager import EventManager

from cohortcast.paths import cache_dir

# These can only fail on a row that is there.
TESTS_OF_ROWS = ("unique_key", "every_row")
NO_FAILURES = "select 1 where false"


@contextmanager
def taken(project: Path, followed_events: Collection[str]) -> Iterator[None]:
    with ExitStack() as stack:
        stack.enter_context(_saved_templates(project))
        stack.enter_context(_only_events(followed_events))
        stack.enter_context(_tests_as_plain_queries())
        stack.enter_context(_no_row_tests_of_empty_models())
        stack.enter_context(_macros_in_one_step())
        # The folder that would hold each node's SQL is removed when the build ends.
        stack.enter_context(patch.object(ParsedNode, "write_node", lambda *_: None))
        yield


@contextmanager
def _saved_templates(project: Path) -> Iterator[None]:
    """Jinja turns each model into Python before rendering it. That is kept for the next build."""
    tools = f"{project} {sys.version} {version('jinja2')} {version('dbt-common')}"
    path = cache_dir() / "templates" / hashlib.sha256(tools.encode()).hexdigest()[:16]
    saved: dict[tuple[str, str], Any] = {}
    with suppress(OSError, EOFError, ValueError, TypeError):
        content = path.read_bytes()
        if content[:32] == hashlib.sha256(content[32:]).digest():
            saved = marshal.loads(content[32:])
    used = {}
    compile_template = MacroFuzzEnvironment.compile

    def compile_once(environment: Any, source: Any, *more: Any, **options: Any) -> Any:
        if more or options or not isinstance(source, str):
            return compile_template(environment, source, *more, **options)
        key = (type(environment).__name__, source)
        if key not in used:
            used[key] = saved.get(key) or compile_template(environment, source)
        return used[key]

    with patch.object(MacroFuzzEnvironment, "compile", compile_once):
        yield
    if used.keys() - saved.keys():
        with suppress(OSError):
            content = marshal.dumps(used)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(hashlib.sha256(content).digest() + content)


@contextmanager
def _only_events(names: Collection[str]) -> Iterator[None]:
    """dbt turns some twenty events a node into messages, even with its logs switched off."""
    fill, read, fire = BaseEvent.__init__, BaseEvent.__getattr__, EventManager.fire_event

    def put_off(event: Any, *arguments: Any, **fields: Any) -> None:
        vars(event)["given"] = (arguments, fields)

    def fill_and_read(event: Any, key: str) -> Any:
        if given := vars(event).pop("given", None):
            fill(event, *given[0], **given[1])
        return read(event, key)

    def fire_if_followed(manager: Any, event: Any, *arguments: Any, **options: Any) -> None:
        if type(event).__name__ in names:
            fire(manager, event, *arguments, **options)

    with (
        patch.multiple(BaseEvent, __init__=put_off, __getattr__=fill_and_read),
        patch.object(EventManager, "fire_event", fire_if_followed),
    ):
        yield


@contextmanager
def _tests_as_plain_queries() -> Iterator[None]:
    """With the default settings, a test's whole materialization comes to counting its rows."""
    in_full = TestRunner.execute_data_test

    def count_failures(runner: Any, test: Any, manifest: Any) -> TestResultData:
        config = test.config
        settings = (config.fail_calc, config.warn_if, config.error_if, config.limit)
        if settings != ("count(*)", "!= 0", "!= 0", None) or test.should_store_failures:
            return in_full(runner, test, manifest)
        _, cursor = runner.adapter.connections.add_select_query(
            f"select count(*) from (\n{test.compiled_code}\n)"
        )
        (failures,) = cursor.fetchone()
        return TestResultData(failures, failures != 0, failures != 0, {})

    with patch.object(TestRunner, "execute_data_test", count_failures):
        yield


@contextmanager
def _no_row_tests_of_empty_models() -> Iterator[None]:
    """Many models are empty for lack of an optional file, or under --no-backtest."""
    in_full = TestRunner.compile

    def compile_unless_empty(runner: Any, manifest: Any) -> Any:
        test = runner.node
        generic = getattr(test, "test_metadata", None)
        if generic and generic.name in TESTS_OF_ROWS and test.attached_node:
            model = manifest.expect(test.attached_node).relation_name
            query = f"select 1 from {model} limit 1"
            if model and not runner.adapter.connections.add_select_query(query)[1].fetchall():
                test.compiled_code = NO_FAILURES
                return test
        return in_full(runner, manifest)

    with patch.object(TestRunner, "compile", compile_unless_empty):
        yield


@contextmanager
def _macros_in_one_step() -> Iterator[None]:
    """For each node dbt searches five namespaces for each of some 600 macros in turn."""
    in_full = ManifestContext.to_dict

    def merge(context: Any) -> Any:
        if not isinstance(context.namespace, MacroNamespace):
            return in_full(context)
        names = super(ManifestContext, context).to_dict()
        for macros in reversed([*context.namespace._search_order()]):
            names.update(macros)
        return names

    with patch.object(ManifestContext, "to_dict", merge):
        yield
