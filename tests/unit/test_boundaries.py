"""Boundary files are read in each format, and become an outline and a point for each area."""

import gzip
import io
import json
import os
import random
import zipfile

import pandas as pd
import pytest
import shapefile
import shapely
from sql_models import Models
from staging import refusal, stage

from cohortcast.errors import CohortcastError
from cohortcast.landing.layouts.boundary_features import county_code_of

ROUNDS = 10 * int(os.environ.get("COHORTCAST_FUZZ_ROUNDS", "6"))
# Two counties side by side. The second has a code that loses its zero as a number.
SQUARES = {"38001": shapely.box(-101, 46, -100, 47), "01003": shapely.box(-100, 46, -99, 47)}


def geojson(shapes=SQUARES, key="GEOID", **more):
    features = [
        {
            "type": "Feature",
            "properties": {key: code, "NAME": "Doña Ana", **more},
            "geometry": shapely.geometry.mapping(shape),
        }
        for code, shape in shapes.items()
    ]
    return json.dumps({"type": "FeatureCollection", "features": features}, ensure_ascii=False)


def topojson(east=(2, -1)):
    """In half degrees from 101 W, 46 N. Arc 0 is the shared border, and -1 is arc 0 backward."""
    counties = [
        {"type": "Polygon", "id": "38001", "arcs": [[0, 1]]},
        {"type": "Polygon", "id": 1003, "arcs": [list(east)]},
    ]
    return json.dumps(
        {
            "type": "Topology",
            "transform": {"scale": [0.5, 0.5], "translate": [-101, 46]},
            "objects": {
                "states": {"type": "Polygon", "id": "38", "arcs": [[1, 2]]},
                "counties": {"type": "GeometryCollection", "geometries": counties},
            },
            "arcs": [
                [[2, 0], [0, 2]],
                [[2, 2], [-2, 0], [0, -2], [2, 0]],
                [[2, 0], [2, 0], [0, 2], [-2, 0]],
            ],
        }
    )


def shapefile_parts():
    parts = {suffix: io.BytesIO() for suffix in ("shp", "shx", "dbf")}
    with shapefile.Writer(**parts) as writer:
        writer.field("STATEFP", "C", 2)
        writer.field("COUNTYFP", "C", 3)
        for code, shape in SQUARES.items():
            writer.poly([list(shape.exterior.coords)[::-1]])
            writer.record(code[:2], code[2:])
    return {f"cb_2018_us_county_20m.{suffix}": part.getvalue() for suffix, part in parts.items()}


def zipped(files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return content.getvalue()


FORMS = {
    "shapefile.zip": zipped(shapefile_parts()),
    "folder.zip": zipped(
        {f"maps/{name.upper()}": data for name, data in shapefile_parts().items()}
    ),
    "plain.geojson": geojson(),
    "latin.json": geojson().encode("latin-1"),
    "marked.json": geojson().encode("utf-8-sig"),
    "wide.json": geojson().encode("utf-16"),
    "packed.geojson.gz": gzip.compress(geojson().encode()),
    "counties.topo.json": topojson(),
    "sorted.json": json.dumps(json.loads(topojson()), sort_keys=True, indent=2),
}


@pytest.mark.parametrize("name", FORMS)
def test_each_form_gives_the_same_squares(tmp_path, name):
    staged = stage(tmp_path, {name: FORMS[name]})
    read = dict(staged.rows("boundaries_counties", "geoid, geojson"))
    assert read.keys() == SQUARES.keys()
    assert all(shapely.from_geojson(read[code]).equals(SQUARES[code]) for code in SQUARES)
    assert [(file.status, file.note) for file in staged.files.values()] == [("read", None)]


@pytest.mark.parametrize(
    ("name", "vintage"),
    [("counties-2023.topo.json", 2023), ("counties 2025-01-31.json", None), ("map.json", None)],
)
def test_the_vintage_is_the_year_in_the_name(tmp_path, name, vintage):
    assert stage(tmp_path, {name: topojson()}).files[name].facts == {"vintage": vintage}


@pytest.mark.parametrize(
    ("properties", "code"),
    [
        ({"GEOID20": "38017"}, "38017"),
        ({"GEO_ID": "0500000US01001", "STATE": "01", "COUNTY": "001"}, "01001"),
        ({"STATEFP": 1, "COUNTYFP": 1, "id": 2345}, "01001"),
        ({"FIPS": 1001.0, "STATE": "Alabama", "COUNTY": "Autauga"}, "01001"),
        ({"STATE_FIPS": "38", "CNTY_FIPS": "017"}, "38017"),
        ({"GEOID": "38017", "COUNTYFP": "017", "CBSAFP": "22020"}, "38017"),
        ({"GEOID": "22020", "CBSAFP": "22020"}, None),
        ({"GEOID": "38001", "STATEFP": "38", "SLDUST": "001"}, None),
        ({"GEOID20": "58102", "ZCTA5CE20": "58102"}, None),
        ({"GEOID": "38017000100", "STATEFP": "38", "COUNTYFP": "017"}, None),
        ({"GEOID": "3801", "STATEFP": "38", "CD118FP": "01"}, None),
        ({"GEOID": "38", "id": 2345}, None),
        ({"GEOID": "38000"}, None),
    ],
)
def test_only_a_county_has_a_code(properties, code):
    assert county_code_of(properties) == code


@pytest.mark.parametrize(
    ("name", "content", "note"),
    [
        ("states.geojson", geojson({"38": SQUARES["38001"]}), "not of counties"),
        ("feet.geojson", geojson({"38001": shapely.box(0, 0, 9e5, 9e5)}), "longitude and latitude"),
        ("loose.shp", shapefile_parts()["cb_2018_us_county_20m.shp"], "together with its .dbf"),
        ("settings.json", '{"features": ["dark mode"]}', "neither a GeoJSON"),
    ],
)
def test_a_map_that_cannot_be_used_is_skipped_with_the_cause(tmp_path, name, content, note):
    record = stage(tmp_path, {name: content}).files[name]
    assert record.status == "skipped"
    assert note in record.note


def test_features_left_out_are_counted(tmp_path):
    shapes = SQUARES | {"38003": shapely.Point(-100, 46)}
    assert "1 of its 3" in stage(tmp_path, {"a.json": geojson(shapes)}).files["a.json"].note


def test_a_cut_file_is_refused(tmp_path):
    assert "a.geojson: it is damaged or cut short" in refusal(
        tmp_path / "json", {"a.geojson": geojson()[:-30]}
    )
    parts = {
        name: data[:-40] if "shp" in name else data for name, data in shapefile_parts().items()
    }
    assert "a.zip: it is damaged or cut short" in refusal(
        tmp_path / "zip", {"a.zip": zipped(parts)}
    )


@pytest.mark.parametrize(
    ("limit", "size", "cause"),
    [("MAX_BYTES", 100, "MB for bound"), ("MAX_POINTS", 99, "99 points")],
)
def test_limits(tmp_path, monkeypatch, limit, size, cause):
    monkeypatch.setattr(f"cohortcast.landing.layouts.boundaries.{limit}", size)
    assert cause in refusal(tmp_path, {"a.json": topojson(east=(2, -1) * 20)})


def damaged(content, draw):
    at = draw.randrange(len(content))
    junk = [b"", b"null", b"[", b"]", b"{}", b'"', b"-", b"1e999", b"NaN", b"9" * 25, b"\xff" * 4]
    kept = b"" if draw.random() < 0.1 else content[at + draw.choice([0, 1, 1, 4, 20]) :]
    return content[:at] + draw.choice([*junk, draw.randbytes(2)]) + kept


@pytest.mark.parametrize("kind", ["shp", "dbf", "geojson", "topojson"])
def test_seeded_damage_ends_in_shapes_a_skip_or_a_clear_error(tmp_path, kind):
    draw, outcomes = random.Random(kind), set()
    for number in range(ROUNDS):
        if kind in ("shp", "dbf"):
            parts, name = shapefile_parts(), f"cb_2018_us_county_20m.{kind}"
            content = zipped(parts | {name: damaged(parts[name], draw)})
        else:
            content = damaged((geojson if kind == "geojson" else topojson)().encode(), draw)
        try:
            staged = stage(tmp_path / str(number), {"boundaries": content})
        except CohortcastError as error:
            assert str(error).startswith("boundaries")
            outcomes.add("refused")
            continue
        for (text,) in staged.rows("boundaries_counties", "geojson"):
            assert shapely.box(-360, -90, 360, 90).covers(shapely.from_geojson(text).envelope)
            outcomes.add("read")
    assert outcomes == {"read", "refused"}


def shapes_of(features, areas, recodes=()):
    """`features` are (file, vintage, code, shape), and `areas` the counties of each larger area."""
    counties = sorted({county for members in areas.values() for county in members})
    members = [("county", code, code) for code in counties]
    members += [("region", name, code) for name, codes in areas.items() for code in codes]
    models = Models(
        stg_boundaries__counties=pd.DataFrame(
            [(*row[:3], shapely.to_geojson(row[3]), at) for at, row in enumerate(features)],
            columns=["file_name", "vintage", "geoid", "geojson", "row_number"],
        ),
        int_county_recodes=pd.DataFrame(
            [*((code, code, 1.0) for code in counties), *recodes],
            columns=["source_geoid", "geoid", "share"],
        ),
        int_area_counties=pd.DataFrame(members, columns=["geo_level", "geoid", "county_geoid"]),
    )
    return {
        row.geoid: (shapely.from_geojson(row.geojson), (row.longitude, row.latitude))
        for row in models["int_area_shapes"].itertuples()
    }


def square(x):
    return shapely.box(x, 40, x + 1, 41)


def test_an_area_is_the_union_of_its_counties_and_none_is_drawn_in_part():
    features = [("a", 2020, "90001", square(-9)), ("a", 2020, "90003", square(-8))]
    shapes = shapes_of(features, {"both": ["90001", "90003"], "part": ["90001", "90005"]})
    assert shapes.keys() == {"90001", "90003", "both"}
    assert shapes["both"][0].equals(shapely.box(-9, 40, -7, 41))
    assert shapes["both"][0].exterior.is_ccw
    assert shapes["both"][1] == (-8, 40.5)


def test_a_merged_county_gains_the_old_shape_and_a_split_one_has_none():
    features = [("a", 2010, code, square(x)) for code, x in (("1", -9), ("2", -8), ("3", -7))]
    recodes = [("2", "1", 1.0), ("3", "4", 0.7), ("3", "5", 0.3)]
    shapes = shapes_of(features, {"all": ["1", "4", "5"]}, recodes)
    assert shapes.keys() == {"1"}
    assert shapes["1"][0].area == 2


def test_a_state_takes_its_fullest_file_then_the_newest():
    features = [
        ("older", 2010, "90001", square(-1)),
        ("older", 2010, "90003", square(-2)),
        ("newer", 2020, "90001", square(-3)),
        ("older", 2010, "91001", square(-4)),
        ("newer", 2020, "91001", square(-5)),
    ]
    shapes = shapes_of(features, {"all": ["90001", "90003", "91001"]})
    assert [shapes[code][1][0] for code in ("90001", "90003", "91001")] == [-0.5, -1.5, -4.5]


def test_the_point_of_a_horseshoe_is_inside_it_and_a_crossed_ring_is_mended():
    horseshoe = shapely.box(-9, 40, -6, 43) - shapely.box(-8.5, 40.5, -6.5, 43)
    bow_tie = shapely.Polygon([(-2, 40), (0, 42), (0, 40), (-2, 42)])
    shapes = shapes_of([("a", 1, "1", horseshoe), ("a", 1, "2", bow_tie)], {"all": ["1", "2"]})
    assert horseshoe.contains(shapely.Point(shapes["1"][1]))
    assert shapes["2"][0].area == 2
