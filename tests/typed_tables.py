"""Two made-up states, and a way to stage a user's table beside their county totals."""

import pytest
from small_files import table
from staging import stage

from cohortcast.errors import CohortcastError

# Maine's code is that of one of its counties. Two names are in both states, one is a city and a
# county, and one is a state's.
COUNTIES = {
    "23001": ("Alder County", 100_000),
    "23003": ("St. Birch County", 50_000),
    "23005": ("Cañon County", 20_000),
    "23023": ("Dogwood County", 30_000),
    "23101": ("Elm County", 10_000),
    "51001": ("Alder County", 40_000),
    "51003": ("Fir County", 9_000),
    "51005": ("Virginia County", 1_000),
    "51510": ("Fir city", 200_000),
}
STATES = {"23": "Maine", "51": "Virginia"}
TOTALS_NAME = "co-est2021-alldata.csv"
PLACES = """\
SUMLEV,STATE,COUNTY,PLACE,NAME,ESTIMATESBASE2020,POPESTIMATE2020,POPESTIMATE2021
162,23,000,00100,Hazel city,900,900,900
157,23,001,00100,Hazel city,900,900,900
"""


def county_totals():
    rows = []
    for state, state_name in STATES.items():
        counties = {code[2:]: each for code, each in COUNTIES.items() if code[:2] == state}
        whole = (state_name, sum(people for _, people in counties.values()))
        for code, (name, people) in {"000": whole, **counties}.items():
            rows.append([state, code, state_name, name, people, people, people])
    header = "STATE,COUNTY,STNAME,CTYNAME,ESTIMATESBASE2020,POPESTIMATE2020,POPESTIMATE2021"
    return table(header, rows)


def typed(folder, files, state="ME", **options):
    """`files` maps names to contents. Options that name files do so within the folder."""
    for flag in ("controls", "compare"):
        options[flag] = [folder / name for name in options.get(flag, ())]
    known = {TOTALS_NAME: county_totals(), "sub-est2021.csv": PLACES}
    return stage(folder, known | files, state=state, **options)


def own_rows(staged):
    return staged.everything("own_")


def refused(folder, files, **options):
    with pytest.raises(CohortcastError) as error:
        own_rows(typed(folder, files, **options))
    message = str(error.value)
    assert any(name in message for name in files)
    return message
