"""The starter dashboard's queries, run without Superset."""

import pytest
import yaml

from cohortcast.paths import project_dir


def described(kind):
    paths = sorted((project_dir() / "bi" / "dashboard" / kind).glob("*.yaml"))
    return [yaml.safe_load(path.read_text(encoding="utf-8")) for path in paths]


DATASETS = {dataset["uuid"]: dataset for dataset in described("datasets")}


@pytest.mark.parametrize("chart", described("charts"), ids=lambda chart: chart["slice_name"])
def test_each_chart_finds_its_columns_and_figures(chart, sql):
    dataset, settings = DATASETS[chart["dataset_uuid"]], chart["params"]
    declared = [column["column_name"] for column in dataset["columns"]]
    assert sql(f"from ({dataset['sql']}) limit 0").columns.tolist() == declared
    formulas = {metric["metric_name"]: metric["expression"] for metric in dataset["metrics"]}
    shown = [
        formulas[name] for name in settings.get("metrics") or filter(None, [settings.get("metric")])
    ]
    figures = sql(f"select {', '.join(shown or settings['all_columns'])} from ({dataset['sql']})")
    assert figures.notna().all(axis=None)


def test_the_filters_leave_one_area_and_its_own_total(sql):
    launch = sql("from geographies").launch_population.sort_values().tolist()
    for dataset in DATASETS.values():
        if dataset["table_name"].startswith("area_"):
            totals = sql(f"""
                select sum(population) as people from ({dataset["sql"]})
                where scenario = 'forecast' and year = launch_year group by area order by people
            """)
            assert totals.people.tolist() == pytest.approx(launch)
