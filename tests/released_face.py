"""All that a program can see of cohortcast. Run on a release, it prints the list to record:

PYTHONPATH=release/src python tests/released_face.py release.duckdb > tests/released/0.1.json
"""

import argparse
import inspect
import json
import pkgutil
import re
import sys
from importlib import import_module
from unittest.mock import patch

import duckdb

from cohortcast import cli
from cohortcast.paths import project_dir

PACKAGES = ("", ".warehouse", ".report", ".export", ".fetch", ".sample", ".landing")


def parameters(function):
    """Each as its name, with * if it is by keyword only and = if it has a default."""
    return [
        "*" * (each.kind is each.KEYWORD_ONLY) + name + "=" * (each.default is not each.empty)
        for name, each in inspect.signature(function).parameters.items()
    ]


def public_objects():
    for package in PACKAGES:
        module = import_module("cohortcast" + package)
        own = [
            n for n, v in vars(module).items() if getattr(v, "__module__", "") == module.__name__
        ]
        for name in getattr(module, "__all__", own):
            yield f"{module.__name__}:{name}", getattr(module, name)
    yield "cohortcast.cli:main", cli.main
    for package in ("engine", "frames"):
        folder = import_module(f"cohortcast.{package}").__path__
        for found in pkgutil.iter_modules(folder, f"cohortcast.{package}."):
            for name, value in vars(import_module(found.name)).items():
                if getattr(value, "__module__", "") == found.name:
                    yield f"{found.name}:{name}", value


def signatures():
    found = {}
    for address, value in public_objects():
        if ":_" in address:
            continue
        is_error = inspect.isclass(value) and issubclass(value, Exception)
        found[address] = parameters(value) if callable(value) and not is_error else []
        for name, method in vars(value).items() if inspect.isclass(value) else ():
            if inspect.isfunction(method) and not name.startswith("_"):
                found[f"{address}.{name}"] = parameters(method)
    return found


def flags():
    found = {}

    def record(parser, *arguments):
        [commands] = parser._subparsers._group_actions
        for name, command in commands.choices.items():
            found[name] = [
                " ".join([flag, *(action.choices or ())])
                for action in command._actions
                for flag in action.option_strings
            ]
        return argparse.Namespace()

    with patch.multiple(argparse.ArgumentParser, parse_args=record, print_help=lambda _: None):
        cli.main([])
    return found


def dbt_vars():
    files = [*(project_dir() / "models").rglob("*.sql"), project_dir() / "profiles.yml"]
    text = "".join(file.read_text(encoding="utf-8") for file in files)
    return sorted(set(re.findall(r"\bvar(?:_list)?\('(\w+)'", text)))


def tables(warehouse):
    """The public tables' columns in order, and the SQL help's parameters."""
    with duckdb.connect(warehouse, read_only=True) as connection:
        return dict(
            connection.sql("""
                select table_name, list(column_name || ' ' || data_type order by column_index)
                from duckdb_columns() where schema_name = 'main' and not internal group by all
                union all
                select function_name || '()', parameters from duckdb_functions() where not internal
                order by all
            """).fetchall()
        )


if __name__ == "__main__":
    face = {"tables": tables(sys.argv[1]), "flags": flags(), "python": signatures()}
    face["vars"] = {"dbt": dbt_vars()}
    parts = (
        f'"{kind}": {{\n'
        + ",\n".join(f"  {json.dumps(k)}: {json.dumps(v)}" for k, v in items.items())
        + "\n}"
        for kind, items in face.items()
    )
    print("{\n" + ",\n".join(parts) + "\n}")
