"""What each sheet of the workbook holds. The queries are in sql/."""

from dataclasses import dataclass
from pathlib import Path
from string import Template

from duckdb import DuckDBPyConnection

from cohortcast.quoting import sql_text

DESCRIPTIONS = {
    "Assumptions": "What each scenario assumes.",
    "Assumptions by year": "How each county's rates differ from the launch's in each year, and "
    "where each figure came from.",
    "Drivers": "The parts of each county's net migration in the forecast, in people. "
    "docs/method.md says what each means.",
    "Your inputs": "What each row of your own tables was understood to say, and what became of it.",
    "Regions": "The counties of each region. A county may be in several.",
    "Totals": "Population in each scenario, and the forecast's ranges.",
    "Indicators": "Growth, broad ages, fertility and life expectancy.",
    "Ages": "Population by sex and five-year age group.",
    "Age ranges": "The age groups that are planned for, with the forecast's ranges. Groups may "
    "overlap, and ranges do not add up.",
    "Race": "Population by race and Hispanic origin. All groups but Hispanic are non-Hispanic.",
    "Group quarters": "People in dormitories, prisons, barracks, nursing homes and the like. The "
    "other sheets count them too.",
    "Components": "Births, deaths and net migration. The adjustment is what control totals, and "
    "the floor at zero people, added.",
    "History": "Past estimates, closed on each census.",
    "Places": "Cities and towns, by three ways of carrying on their share of the county, and "
    "from any planned housing. The damped share is the best guess, and the ranges belong to it.",
    "Households": "Households, with the forecast's ranges. Housing units needed are the whole "
    "stock, with vacant and seasonal homes, and not new building.",
    "Householders": "Households by the age of the householder.",
    "Derived": "Your own rates by age, applied to the projected population.",
    "Cohort-component": "The baseline scenario. Its bands are the scenarios with migration one "
    "and two standard deviations off, not probabilities.",
    "Extrapolation": "The last ten years' mean rates of birth, death and migration continue.",
    "ARIMA": "ARIMA(1,1,0) on the logarithm of population.",
    "ARIMA with drift": "The same, with lasting growth or decline.",
    "Comparison": "The models side by side.",
    "Model summary": "Where each model ends.",
    "Other projections": "Projections from your tables and earlier warehouses, beside this one.",
    "Changes": "How far the projection has moved since an earlier warehouse. The parts add up to "
    "the difference, and are counted from the later of the two launches.",
    "Accuracy": "Each method was started from earlier years, and its totals set against what "
    "happened, over all areas of the build.",
    "Accuracy of parts": "The same for age groups and households.",
    "Warnings": "What to look at before quoting a figure.",
    "Sources": "The input files, and what each was used for.",
}
BY_TYPE = "pivot group_quarters_projection on type in ($group_quarters_types) using sum(population)"
BY_AGE = "pivot households_by_age on age_group in ($householder_ages) using sum(households)"
# Sheets that share a query: its name, and what each puts in it.
SHARED_QUERIES = {
    "Cohort-component": ("model", {"model": "'cohort_component'"}),
    "Extrapolation": ("model", {"model": "'component_extrapolation'"}),
    "ARIMA": ("model", {"model": "'arima'"}),
    "ARIMA with drift": ("model", {"model": "'arima_drift'"}),
    "Group quarters": ("across", {"pivot": BY_TYPE}),
    "Householders": ("across", {"pivot": BY_AGE}),
    "Accuracy": ("accuracy", {"measures": "'total'"}),
    "Accuracy of parts": ("accuracy", {"measures": "'summary_age_group', 'households'"}),
}
PEOPLE = "#,##0"
# Excel's formats for the columns that do not count people.
FORMATS = {
    "Fertility": "+0%;-0%;0%",
    "Fertility, each year": "+0.0%;-0.0%;0%",
    "Fall in mortality, each year": "0.0%",
    "Migration": "+0%;-0%;0%",
    "Migration, standard deviations": "+General;-General;0",
    "Factor on fertility": "0.000",
    "Factor on mortality, male": "0.000",
    "Factor on mortality, female": "0.000",
    "Domestic migration rate": "+0.00%;-0.00%;0.00%",
    "International migration rate": "+0.00%;-0.00%;0.00%",
    "Life expectancy": "0.0",
    "Growth a year": "+0.00%;-0.00%;0.00%",
    "People per household": "0.00",
    "Vacant": "0.0%",
    "Difference, as a share": "+0.0%;-0.0%;0.0%",
    "Median age": "0.0",
    "Dependents per 100 aged 18-64": "0.0",
    "Males per 100 females": "0.0",
    "Children per woman": "0.00",
    "Life expectancy, male": "0.0",
    "Life expectancy, female": "0.0",
    "Median error": "0.0%",
    "Mean error": "0.0%",
    "Bias": "+0.0%;-0.0%;0.0%",
    "Inside the 80% range": "0%",
    "Inside the 95% range": "0%",
}


@dataclass(frozen=True)
class Sheet:
    name: str
    description: str
    query: str
    # A public table is written as it is: unrounded, and with any empty columns.
    is_table: bool = False

    def number_format(self, heading: str) -> str:
        return "General" if self.is_table else FORMATS.get(heading, PEOPLE)


def table_sheets(connection: DuckDBPyConnection, tables: list[str]) -> list[Sheet]:
    descriptions = dict(
        connection.sql(
            "select table_name, comment from duckdb_tables() where schema_name = 'main'"
        ).fetchall()
    )
    return [
        Sheet(table, descriptions[table] or "", f"from {table}", is_table=True) for table in tables
    ]


def usual_sheets(connection: DuckDBPyConnection) -> list[Sheet]:
    def values(query: str) -> str:
        """The values that a query turns into columns, in order."""
        return ", ".join(sql_text(value) for (value,) in connection.sql(query).fetchall()) or "''"

    lists = {
        "scenarios": values(
            "select scenario from scenarios "
            "order by is_lead desc, scenario != 'baseline', migration_sd != 0, migration_sd,"
            " scenario"
        ),
        "drivers": values(
            "select driver from forecast_drivers group by all order by min(component), driver"
        ),
        "householder_ages": values(
            "select age_group from households_by_age group by all order by min(age_from)"
        ),
        "group_quarters_types": values(
            "select distinct type from group_quarters_projection order by type"
        ),
        "range_caveats": _text("_range_caveats"),
        "age_groups": values(
            "select age_group from population_by_age_group group by all order by min(age_from)"
        ),
    }
    return [Sheet(name, text, _query(name, lists)) for name, text in DESCRIPTIONS.items()]


def _query(sheet: str, lists: dict[str, str]) -> str:
    name, own = SHARED_QUERIES.get(sheet, (sheet.lower().replace(" ", "_"), {}))
    filled = {key: Template(text).substitute(lists) for key, text in own.items()}
    return Template(_text(name)).substitute(lists | filled)


def _text(name: str) -> str:
    return (Path(__file__).with_name("sql") / f"{name}.sql").read_text(encoding="utf-8")
