"""What the command says on the real project, when it works and when it cannot."""

import shutil

import pytest
from support import cohortcast

WARNINGS = "from quality_checks where severity = 'warning'"


def test_a_build_ends_with_its_results_its_warnings_and_its_path(warehouse, sql):
    printed = warehouse.with_name("printed.txt").read_text()
    state = sql(
        "from population_summary where geoid = '90' and scenario = 'forecast' order by year"
    )
    [row] = [line for line in printed.splitlines() if line.strip().startswith("Sample State ")]
    launch, end = (float(cell.replace(",", "")) for cell in row.split()[2:4])
    assert launch == round(state.population.iloc[0])
    assert end == pytest.approx(state.population.iloc[-1], rel=0.0005)
    assert "MADE-UP SAMPLE" in printed
    assert f"Warnings: {len(sql(WARNINGS))} " in printed
    assert f"Warehouse: {warehouse}" in printed


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--state Dakota", "There is no state 'Dakota'."),
        ("--scenario boom", "There is no scenario boom. Choose from baseline, forecast,"),
        ("--metro 12060", "has no metro area '12060'."),
    ],
)
def test_what_is_not_there_is_one_plain_message(sample_dir, tmp_path, flags, message):
    result = cohortcast("build", "--data", sample_dir, *flags.split(), cwd=tmp_path)
    assert result.returncode == 1
    assert message in result.stderr.splitlines()[-1]
    assert not list(tmp_path.iterdir())


def test_missing_age_files_are_asked_for_by_name(sample_dir, tmp_path):
    ignored = shutil.ignore_patterns("*cc-est*")
    data = shutil.copytree(sample_dir, tmp_path / "files", ignore=ignored)
    result = cohortcast("build", "--data", data, "--state", "90", cwd=tmp_path)
    assert result.returncode == 1
    message = result.stderr.splitlines()[-1]
    assert message.startswith("cohortcast: Sample State cannot be projected")
    assert "cc-est*-alldata-90.csv" in message
    assert list(tmp_path.iterdir()) == [data]
