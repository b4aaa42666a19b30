"""Which files a build replaces, and what other programs see meanwhile."""

import sqlite3
import subprocess
import sys
from contextlib import contextmanager

import duckdb
import pytest
from support import query

from cohortcast.errors import CohortcastError
from cohortcast.warehouse import BuildOptions, build, open_warehouse
from cohortcast.warehouse.publishing import check_destination, publish

# Another program: it runs each line that it is sent, and prints the answer.
CLIENT = """
import sys, duckdb
connection = duckdb.connect(sys.argv[1], read_only=sys.argv[2] == "read")
for statement in sys.stdin:
    print(connection.execute(statement).fetchall(), flush=True)
"""


def change(path, statements):
    with duckdb.connect(path) as connection:
        connection.execute(statements)
    return path


def make_warehouse(path, label):
    path.parent.mkdir()
    return change(
        path,
        f"""
        create schema intermediate;
        create table intermediate.built_objects as
        from (values ('intermediate', 'built_objects'), ('main', 'build_info'))
            as built (schema_name, object_name);
        create table build_info as select 1 as format_version, '{label}' as label;
        """,
    )


def label(path):
    return query(path, "select label from build_info").label.item()


@contextmanager
def client(path, mode):
    command = [sys.executable, "-c", CLIENT, path, mode]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as run:

        def ask(statement):
            print(statement, file=run.stdin, flush=True)
            return run.stdout.readline().strip()

        assert ask("select 1") == "[(1,)]"
        yield ask
        run.kill()


@pytest.fixture
def out(tmp_path):
    return make_warehouse(tmp_path / "it's published" / "results.duckdb", "old")


@pytest.fixture
def new(tmp_path):
    return make_warehouse(tmp_path / "aside" / "cohortcast.duckdb", "new")


def test_the_new_file_takes_the_old_ones_place_and_permissions(new, out):
    out.chmod(0o640)
    publish(new, out, force=False)
    assert label(out) == "new"
    assert out.stat().st_mode & 0o777 == 0o640
    assert list(out.parent.iterdir()) == [out]


def test_a_reader_neither_blocks_the_build_nor_sees_it(new, out):
    with client(out, "read") as ask:
        publish(new, out, force=False)
        assert ask("select label from build_info") == "[('old',)]"
        assert label(out) == "new"


def test_a_reader_in_the_same_program_does_not_block_it_either(new, out):
    with open_warehouse(out) as reader:
        publish(new, out, force=False)
        assert reader.sql("select label from build_info").fetchall() == [("old",)]
        assert label(out) == "new"


@pytest.mark.parametrize("force", [False, True])
def test_a_writer_keeps_its_file_and_the_new_one_is_kept_beside(new, out, force):
    taken = out.with_name("results-new.duckdb")
    taken.write_text("the user's")
    with client(out, "write"):
        check_destination(out, force)
        with pytest.raises(CohortcastError, match=r"open for writing\..*results-new2\.duckdb"):
            publish(new, out, force)
        with pytest.raises(CohortcastError, match="open for writing"):
            open_warehouse(out)
    assert (label(out), label(out.with_name("results-new2.duckdb"))) == ("old", "new")
    assert taken.read_text() == "the user's"


def test_what_a_crashed_writer_added_counts_and_does_not_leak_into_the_new_file(new, out):
    with client(out, "write") as ask:
        ask("create table mine as select 1")
    assert out.with_name("results.duckdb.wal").exists()
    with pytest.raises(CohortcastError, match=r"main\.mine"):
        check_destination(out, force=False)
    publish(new, out, force=True)
    assert list(out.parent.iterdir()) == [out]
    assert query(out, "show tables").name.tolist() == ["build_info"]


def make_sqlite(path):
    path.unlink()
    connection = sqlite3.connect(path)
    connection.execute("create table mine (n)")
    connection.close()


SPOILERS = {
    "a table": (lambda out: change(out, "create table mine (n int)"), "added to it: main.mine"),
    "a view": (lambda out: change(out, "create view mine as select 1"), "added to it: main.mine"),
    "a macro": (lambda out: change(out, "create macro mine() as 1"), "added to it: main.mine"),
    "a schema": (
        lambda out: change(out, "create schema s; create table s.build_info (n int)"),
        "added to it: s.build_info",
    ),
    "foreign": (lambda out: change(out, "drop schema intermediate cascade"), "not built by"),
    "text": (lambda out: out.write_text("a,b\n1,2\n"), "not a DuckDB file"),
    "sqlite": (make_sqlite, "not a DuckDB file"),
    "cut short": (lambda out: out.write_bytes(out.read_bytes()[:20_000]), "damaged"),
    "read-only": (lambda out: out.chmod(0o444), "marked read-only"),
}


@pytest.mark.parametrize(("spoil", "reason"), SPOILERS.values(), ids=SPOILERS)
def test_a_file_that_is_not_purely_ours_is_replaced_only_by_force(new, out, spoil, reason):
    spoil(out)
    before = out.read_bytes()
    with pytest.raises(CohortcastError, match=f"{reason}.*--force"):
        build(BuildOptions(), out)
    assert out.read_bytes() == before
    assert list(out.parent.iterdir()) == [out]

    publish(new, out, force=True)
    assert label(out) == "new"
    check_destination(out, force=False)


def test_a_table_added_during_the_build_is_not_lost(new, out):
    check_destination(out, force=False)
    change(out, "create table mine (n int)")
    with pytest.raises(CohortcastError, match=r"main\.mine.*results-new\.duckdb"):
        publish(new, out, force=False)
    assert (label(out), label(out.with_name("results-new.duckdb"))) == ("old", "new")


def test_an_output_that_cannot_be_a_file(out):
    with pytest.raises(CohortcastError, match="--out must name a file"):
        build(BuildOptions(), out.parent, force=True)
    with pytest.raises(CohortcastError, match="Cannot write"):
        build(BuildOptions(), out / "inside.duckdb")


@pytest.mark.parametrize("name", ["main.duckdb", "intermediate.duckdb", "2024 copy.csv"])
def test_a_warehouse_opens_under_any_name(out, name):
    with open_warehouse(out.rename(out.with_name(name))) as connection:
        both = "select count(*) from main.build_info, intermediate.built_objects"
        assert connection.sql(both).fetchall() == [(2,)]
        with pytest.raises(duckdb.Error, match="read-only"):
            connection.execute("create table mine (n int)")


@pytest.mark.parametrize(
    ("spoil", "reason"),
    [
        (lambda out: out.unlink(), "There is no warehouse at"),
        (lambda out: change(out, "drop table build_info"), "not a finished cohortcast warehouse"),
        (lambda out: change(out, "update build_info set format_version = 3"), "has format 3"),
        SPOILERS["text"],
        SPOILERS["cut short"],
    ],
)
def test_opening_says_what_is_wrong(out, spoil, reason):
    spoil(out)
    with pytest.raises(CohortcastError, match=reason):
        open_warehouse(out)
