"""Whole numbers on real counties: six race groups, and metros that cross states."""

import pandas as pd
import pytest
from whole_tables import broken_rules

from cohortcast.export import export


@pytest.mark.parametrize("areas", [("--state", "NC,GA"), ("--metro", "12060,22020")])
def test_whole_numbers_keep_their_bounds_and_add_up(real_build, areas, tmp_path):
    warehouse = real_build(*areas)
    export(warehouse, "parquet", tmp_path / "whole", scenarios=["forecast"], whole_numbers=True)
    assert broken_rules(warehouse, tmp_path / "whole", "forecast") == []


def test_the_publication_starts_from_the_bureaus_figures(real_build, tmp_path):
    out = tmp_path / "nc.xlsx"
    export(real_build("--state", "NC,GA"), "xlsx", out, areas=["NC"], layout="publication")
    sheets = pd.read_excel(out, ["Totals", "Race"], header=3, engine="calamine")
    assert sheets["Totals"].loc[0, ["Area", 2024]].tolist() == ["North Carolina", 11_046_024]
    races = [6_619_651, 2_298_898, 112_236, 434_339, 253_632, 1_327_268]
    assert sheets["Race"][2024][:6].tolist() == races
