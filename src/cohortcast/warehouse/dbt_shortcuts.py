"""Spare dbt the work that the command has no use for. Every model and test still runs as written.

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

from dbt.contracts.graph.nodes import ParsedNode
from dbt.task.test import TestResultData, TestRunner
from dbt_common.clients.jinja import MacroFuzzEnvironment
from dbt_common.events.base_types import BaseEvent
from dbt_common.events.event_manager import EventManager

from cohortcast.paths import cache_dir


@contextmanager
def taken(project: Path, followed_events: Collection[str]) -> Iterator[None]:
    with ExitStack() as stack:
        stack.enter_context(_saved_templates(project))
        stack.enter_context(_only_events(followed_events))
        stack.enter_context(_tests_as_plain_queries())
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
