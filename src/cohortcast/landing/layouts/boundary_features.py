"""Tell which county a map's feature is, and write its polygons as text."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import pyarrow as pa

from cohortcast.landing.layouts.model import UnsupportedError

# Properties are matched without case, punctuation, or the census year that may end them.
WHOLE_CODES = ("geoid", "affgeoid", "geoidfq", "countyfips", "fips", "fipscode", "stcofips", "id")
STATE_CODES = ("statefp", "statefips", "state")
COUNTY_CODES = ("countyfp", "countyfips", "cntyfips", "county")
# Metro areas, ZIP codes and legislative districts have codes of four or five digits too.
OTHER_AREAS = {"cbsafp", "metdivfp", "zctace", "zcta", "cdfp", "sldust", "sldlst", "uace"}
COUNTY_CODE = re.compile(r"(?:050\d*US)?(\d{4,5})(?:\.0)?")
# A metre, or less.
DECIMALS = 5


@dataclass(frozen=True)
class Feature:
    properties: Mapping[str, object]
    # As GeoJSON has it.
    geometry: Any


def county_rows(features: Iterable[Feature]) -> tuple[pa.Table, str | None]:
    """The counties' rows, and a note on the features that were left out."""
    import shapely

    rows, number = [], 0
    for number, feature in enumerate(features, 1):
        code, geometry = county_code_of(feature.properties), feature.geometry
        if not (code and geometry and geometry["type"] in ("Polygon", "MultiPolygon")):
            continue
        shape = shapely.force_2d(shapely.geometry.shape(geometry))
        points = shapely.get_coordinates(shape)
        if not np.isfinite(points).all():
            raise ValueError(f"county {code} has a point that is not a number")
        if (np.abs(points) > (360, 90)).any():
            raise UnsupportedError(
                "boundaries that are not in longitude and latitude: save them in WGS 84 (EPSG:4326)"
            )
        # A very small county may have been simplified to a line.
        if shape.convex_hull.area:
            text = shapely.to_geojson(shapely.transform(shape, lambda xy: xy.round(DECIMALS)))
            rows.append({"row_number": number, "county_fips": code, "geojson": text})
    if not rows:
        raise UnsupportedError(
            "a map, but not of counties: no polygon has a county's code of five digits as its "
            "GEOID, FIPS or id"
        )
    left_out = number - len(rows)
    note = f"{left_out:,} of its {number:,} features are not a county's polygons, and are not used"
    return pa.Table.from_pylist(rows), note if left_out else None


def county_code_of(properties: Mapping[str, object]) -> str | None:
    """Five digits; or None for a feature of some other kind, such as a state or a tract."""
    values = {
        re.sub("[^a-z]", "", name.lower()): text
        for name, value in properties.items()
        if value is not None and (text := str(value).strip())
    }
    state, county = (_digits(values, names) for names in (STATE_CODES, COUNTY_CODES))
    if not county and OTHER_AREAS & values.keys():
        return None
    # An id may be no more than the feature's place in the file, so a pair of codes goes before it.
    pair = f"{state}{county:0>3}" if state and county and len(county) <= 3 else None
    wholes = [values[name] for name in WHOLE_CODES if name in values and name != "id"]
    if any(re.fullmatch(r"\d{7,}|(?!050)\d+US\d+", whole) for whole in wholes):
        return None
    for text in filter(None, [*wholes, pair, county, None if wholes else values.get("id")]):
        if (found := COUNTY_CODE.fullmatch(text)) and int(found[1]) > 1000 and int(found[1]) % 1000:
            return found[1].zfill(5)
    return None


def _digits(values: Mapping[str, str], names: tuple[str, ...]) -> str | None:
    return next((values[name] for name in names if values.get(name, "").isdecimal()), None)
