"""County boundaries, for maps: a zipped shapefile, GeoJSON or TopoJSON.

The libraries are imported late, since most runs meet no such file or find it in the cache.
"""

import io
import json
import re
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from cohortcast.errors import CohortcastError
from cohortcast.landing.layouts.boundary_features import Feature, county_rows
from cohortcast.landing.layouts.model import Column, Layout, UnsupportedError, county_code
from cohortcast.landing.layouts.readers import FileReader, Package, Reader, Rows

# Parsed, a file takes about ten times its size in memory.
MAX_BYTES = 200_000_000
# TopoJSON may use one arc any number of times, so its size does not bound its points.
MAX_POINTS = 10_000_000
SHAPEFILE_START = b"\x00\x00\x27\x0a"
SURE_JSON_WORDS = re.compile(rb'"(FeatureCollection|Topology)"')
LIKELY_JSON_WORDS = re.compile(rb'"(features|arcs|geometries)"')
# A year in the name, unless it starts the date of a download.
VINTAGE = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d|[-_.]\d\d[-_.]\d\d)")

COUNTIES = Layout(
    "boundaries_counties",
    "county boundaries",
    (county_code("county_fips"), Column("geojson")),
    state_columns=("county_fips",),
    facts=("vintage",),
    known_as=r"\b(cb|tl)_\d{4}_us_county(_\w+)?\.zip",
    is_from_reader=True,
)


def _shapefile_parts(package: Package) -> list[str]:
    """The first .shp, and all that shares its name."""
    for name in package.names:
        if name.lower().endswith(".shp") and package.start(name).startswith(SHAPEFILE_START):
            return [each for each in package.names if each.lower().startswith(name[:-3].lower())]
    return []


def _read_shapefile(package: Package) -> Iterator[Rows]:
    import shapefile

    # It would print what it works around. Real damage shows as too few shapes or records.
    warnings.filterwarnings("ignore", module="shapefile")
    shapefile.VERBOSE = False
    names = {name[-4:].lower(): name for name in package.names}
    if ".dbf" not in names:
        raise UnsupportedError("a shapefile's .shp by itself: zip it together with its .dbf")
    dbf, shp = (io.BytesIO(_content(package, names[suffix])) for suffix in (".dbf", ".shp"))
    with _damage_reported("a shapefile"):
        # Only codes are read from the table, so any encoding will do.
        reader = shapefile.Reader(shp=shp, dbf=dbf, encoding="latin-1")
        features = (
            Feature(record.as_dict(), shape.__geo_interface__ if shape.points else None)
            for record, shape in zip(
                reader.iterRecords(deleted_as_None=True), reader.iterShapes(), strict=True
            )
            if record is not None and shape is not None
        )
        rows = _rows(names[".shp"], features)
    yield rows


def _json_files(package: Package) -> list[str]:
    for name in package.names:
        start = _json_start(package, name)
        has_words = SURE_JSON_WORDS.search(start) or LIKELY_JSON_WORDS.search(start)
        if start.startswith(b"{") and (has_words or re.search(r"(?i)(geo|topo)\.?json", name)):
            return [name]
    return []


def _json_start(package: Package, name: str) -> bytes:
    """Without a byte-order mark, or the zeros of UTF-16."""
    return package.start(name).replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")


def _read_json(package: Package) -> Iterator[Rows]:
    [name] = package.names
    is_sure = SURE_JSON_WORDS.search(_json_start(package, name))
    content = _content(package, name)
    try:
        # Names in Latin-1 are common, and none of them is used.
        document = json.loads(content.decode(json.detect_encoding(content), "replace"))
    except (ValueError, RecursionError) as error:
        if is_sure:
            raise CohortcastError(f"it is damaged or cut short: not whole JSON ({error})") from None
        document = {}
    kind = document.get("type")
    if kind not in ("FeatureCollection", "Topology"):
        raise UnsupportedError("JSON, but neither a GeoJSON collection of features nor TopoJSON")
    is_topology = kind == "Topology"
    with _damage_reported("TopoJSON" if is_topology else "GeoJSON"):
        rows = _rows(name, (_topojson_features if is_topology else _geojson_features)(document))
    yield rows


def _geojson_features(collection: dict[str, Any]) -> Iterator[Feature]:
    for feature in collection["features"]:
        yield Feature(_properties(feature), feature.get("geometry"))


def _topojson_features(topology: dict[str, Any]) -> Iterator[Feature]:
    """Those of every layer: one of states, say, has no county's code and drops out later."""
    from topojson.ops import arc_coordinates
    from topojson.utils import geometry

    layers = topology["objects"]
    named = [layer for name, layer in layers.items() if "count" in name.lower()]
    members = [
        member
        for layer in named or layers.values()
        for member in layer.get("geometries", [layer])
        if member.get("type") in ("Polygon", "MultiPolygon")
    ]
    arcs = arc_coordinates(topology["arcs"], topology.get("transform"))
    if sum(_point_count(member.get("arcs", []), arcs) for member in members) > MAX_POINTS:
        raise CohortcastError(f"its shapes pass the limit of {MAX_POINTS:,} points")
    for member in members:
        yield Feature(_properties(member), geometry(member, arcs))


def _point_count(indices: Any, arcs: list[Any]) -> int:
    if isinstance(indices, list):
        return sum(_point_count(index, arcs) for index in indices)
    return len(arcs[~indices if indices < 0 else indices])


def _properties(feature: dict[str, Any]) -> dict[str, object]:
    return {"id": feature.get("id")} | (feature.get("properties") or {})


def _content(package: Package, name: str) -> bytes:
    content = package.open(name).read(MAX_BYTES + 1)
    if len(content) > MAX_BYTES:
        raise CohortcastError(
            f"it passes the limit of {MAX_BYTES // 1_000_000} MB for boundaries: use the Census "
            "Bureau's cartographic boundary file, which is far smaller"
        )
    return content


def _rows(name: str, features: Iterable[Feature]) -> Rows:
    table, note = county_rows(features)
    year = VINTAGE.search(name)
    return Rows(COUNTIES.name, table, {"vintage": int(year[0]) if year else None}, note)


@contextmanager
def _damage_reported(kind: str) -> Iterator[None]:
    """The libraries meet a broken structure with whatever error Python raises there."""
    try:
        yield
    except (CohortcastError, UnsupportedError):
        raise
    except Exception as error:
        cause = " ".join(str(error).split())[:80] or type(error).__name__
        raise CohortcastError(
            f"it is damaged or cut short: not readable as {kind} ({cause})"
        ) from None


LAYOUTS = (COUNTIES,)
READERS: tuple[Reader, ...] = (
    FileReader(_shapefile_parts, _read_shapefile),
    FileReader(_json_files, _read_json),
)
