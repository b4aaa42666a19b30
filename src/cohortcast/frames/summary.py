"""The yearly figures of `population_summary`, from a frame of cohorts."""

import pandas as pd

from cohortcast.engine.indicators import median_age


def summarize(cohorts: pd.DataFrame) -> pd.DataFrame:
    by_age = cohorts.pivot_table("population", "year", "age", aggfunc="sum")
    by_sex = cohorts.pivot_table("population", "year", "sex", aggfunc="sum")
    summary = pd.DataFrame(
        {
            "population": by_age.sum(axis=1),
            "total_population": by_age.sum(axis=1),
            "median_age": median_age(by_age.to_numpy().cumsum(axis=1)),
            "under_18": by_age.loc[:, :17].sum(axis=1),
            "age_18_to_64": by_age.loc[:, 18:64].sum(axis=1),
            "age_65_plus": by_age.loc[:, 65:].sum(axis=1),
            "age_85_plus": by_age.loc[:, 85:].sum(axis=1),
        }
    )
    dependents = summary["under_18"] + summary["age_65_plus"]
    summary["dependency_ratio"] = 100 * dependents / summary["age_18_to_64"]
    summary["sex_ratio"] = 100 * by_sex["Male"] / by_sex["Female"]
    summary["growth_rate"] = summary["population"].pct_change()
    return summary.reset_index()
