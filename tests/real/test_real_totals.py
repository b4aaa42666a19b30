"""Two state offices' workbooks, read as they were published."""

import pytest
from staging import Staged


@pytest.fixture(scope="module")
def totals(shared):
    folder = shared / "more" / "other_layouts"
    if not folder.is_dir():
        pytest.skip("The folder has no more/other_layouts.")

    def read(name, state, layout, **flags):
        [counties] = (shared / "raw").rglob("co-est2024-alldata*")
        flags = dict.fromkeys(flags, (folder / name,))
        staged = Staged(counties, folder / name, state=state, **flags)
        return {(g, y): round(n) for g, y, n in staged.rows(layout, "geoid, year, population")}

    return read


def test_north_carolina_by_names_with_years_across(totals):
    found = totals("nc_county_totals_2020_2029.xls", "NC,VA", "own_control_totals", controls=True)
    assert len(found) == 101 * 10
    assert (found["37", 2029], found["37001", 2020]) == (11_716_353, 174_055)


def test_virginia_on_two_sheets_under_a_header_of_two_rows(totals):
    found = totals("virginia_projections_2030_2050.xlsx", "VA", "own_other_projections")
    assert len(found) == 134 * 6
    assert (found["51", 2030], found["51760", 2055]) == (9_129_002, 277_630)
