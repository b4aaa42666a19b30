"""`cohortcast check` says what the build said, and the flags for totals reach both."""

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


def test_the_flags_reach_the_build(sample_dir, tmp_path, query):
    (tmp_path / "ours.csv").write_text("FIPS,July 2026\n009,15000\n")
    (tmp_path / "theirs.csv").write_text("geoid,year,population\n90009,2026,99000\n")
    flags = "--controls ours.csv --compare theirs.csv --years 2 --scenario forecast --no-backtest"
    result = cohortcast("build", "--data", sample_dir, *flags.split(), cwd=tmp_path)
    assert "held to 15,000 people in 2026, in scenario forecast (ours.csv, row 2)" in result.stdout
    both = """
        select ours.population as ours, theirs.population as theirs
        from population_summary as ours join other_projections as theirs using (area_key, year)
        where source = 'theirs'
    """
    [found] = query(tmp_path / "cohortcast.duckdb", both).round().to_numpy().tolist()
    assert found == [15_000, 99_000]
