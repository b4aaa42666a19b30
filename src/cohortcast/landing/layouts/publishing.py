"""Regions, and earlier warehouses."""

from cohortcast.landing.layouts import earlier_warehouse
from cohortcast.landing.layouts.columns import COUNTY
from cohortcast.landing.layouts.model import Column, Layout
from cohortcast.landing.layouts.readers import Reader

REGION = Column(
    "region",
    headings=(
        *("region", "region_name", "planning_region", "economic_region", "health_region"),
        *("planning_district", "health_district", "council_of_governments"),
    ),
)

LAYOUTS: tuple[Layout, ...] = (
    Layout(
        "own_regions",
        "table of regions",
        (REGION, COUNTY),
        state_columns=("county_fips",),
        known_as=r"(?<!by )regions",
        is_instruction=True,
    ),
    earlier_warehouse.LAYOUT,
)
READERS: tuple[Reader, ...] = (earlier_warehouse.READER,)
