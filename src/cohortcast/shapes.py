"""County boundaries in; an outline and a point for each area out, as Arrow."""

import math

import pyarrow as pa
from duckdb import DuckDBPyRelation

# An outline may stray from the file's by this part of the area's width: under a pixel on a page.
TOLERANCE = 1 / 400
# An island or a hole is dropped if it is smaller than this part of the area.
SMALLEST_PIECE = 1e-4
# Ten metres, or less.
DECIMALS = 4
COLUMNS = pa.schema(
    {
        "geo_level": pa.string(),
        "geoid": pa.string(),
        "longitude": pa.float64(),
        "latitude": pa.float64(),
        "geojson": pa.string(),
    }
)


def area_shapes(boundaries: DuckDBPyRelation, members: DuckDBPyRelation) -> pa.Table:
    """An area is the union of its counties. It has no shape unless each of them has one."""
    texts = dict(boundaries.aggregate("geoid, list(geojson order by geojson)", "geoid").fetchall())
    areas = members.aggregate(
        "geo_level, geoid, list(county_geoid order by county_geoid)", "geo_level, geoid"
    ).order("geo_level, geoid")
    rows = [
        dict(zip(COLUMNS.names, (geo_level, geoid, *shape), strict=True))
        for geo_level, geoid, counties in areas.fetchall()
        if all(county in texts for county in counties)
        and (shape := _outline([text for county in counties for text in texts[county]]))
    ]
    return pa.Table.from_pylist(rows, COLUMNS)


def _outline(texts: list[str]) -> tuple[float, float, str] | None:
    """The longitude and latitude of a point inside, and the simplified union as GeoJSON."""
    # Imported late: a build without boundaries has no use for it.
    import shapely

    parts = shapely.make_valid(
        shapely.from_geojson(texts), method="structure", keep_collapsed=False
    )
    whole = shapely.union_all(parts)
    if not whole.area:
        return None
    smallest = min(SMALLEST_PIECE * whole.area, shapely.area(shapely.get_parts(whole)).max())
    pieces = [
        shapely.Polygon(
            piece.exterior,
            [hole for hole in piece.interiors if shapely.Polygon(hole).area >= smallest],
        )
        for piece in shapely.get_parts(whole)
        if piece.area >= smallest
    ]
    simple = shapely.MultiPolygon(pieces).simplify(TOLERANCE * math.sqrt(whole.area))
    rounded = shapely.transform(shapely.orient_polygons(simple), lambda xy: xy.round(DECIMALS))
    largest = max(shapely.get_parts(rounded), key=shapely.area)
    point = largest.centroid if largest.contains(largest.centroid) else largest.point_on_surface()
    return round(point.x, DECIMALS), round(point.y, DECIMALS), shapely.to_geojson(rounded)
