"""`cohortcast check` says what the build said, without dbt."""

from support import cohortcast

from cohortcast.echo import about_inputs
from cohortcast.options import BuildOptions
from cohortcast.warehouse import open_warehouse
from cohortcast.warehouse.checking import check


def test_check_and_build_agree_on_every_file_and_row(warehouse):
    with check(BuildOptions()) as checked, open_warehouse(warehouse) as built:
        assert checked.problems == []
        for table in ("user_inputs", "source_files"):
            query = f"from {table} order by all"
            assert checked.connection.sql(query).fetchall() == built.sql(query).fetchall() != []
        printed = warehouse.with_name("printed.txt").read_text().splitlines()
        assert set(about_inputs(checked.connection)) <= set(printed)


def test_a_flagged_file_must_exist(tmp_path):
    result = cohortcast("check", "--data", tmp_path, "--controls", "none.csv", cwd=tmp_path)
    assert result.stderr == "cohortcast: The --controls file none.csv does not exist.\n"
