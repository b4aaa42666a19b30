"""Made-up county boundaries, as GeoJSON. They lie in the open Atlantic, on nobody's land."""

import json
import math

import numpy as np

from cohortcast.sample.geography import SEED, State

FILE_NAME = "county_boundaries_2024.geojson"
# The longitude and latitude of the first state's north-west corner.
CORNER = (-55.0, 40.0)
COUNTY_DEGREES = (0.35, -0.22)
STATES_ACROSS = 7
# How far a corner may lie from its place on the grid, in counties.
UNEVENNESS = 0.22


def boundary_file(states: list[State]) -> bytes:
    """Each state is a block of a grid, and each county a cell of it with its corners moved."""
    most = max(len(state.counties) for state in states)
    across = math.ceil(math.sqrt(most))
    down = math.ceil(most / across)
    features = []
    for state in states:
        block_row, block_column = divmod(state.number, STATES_ACROSS)
        for position, county in enumerate(state.counties):
            row, column = divmod(position, across)
            x, y = block_column * across + column, block_row * down + row
            ring = [(x, y), (x, y + 1), (x + 1, y + 1), (x + 1, y), (x, y)]
            features.append(
                {
                    "type": "Feature",
                    "properties": {"GEOID": state.code + county.code, "NAME": county.name},
                    "geometry": {"type": "Polygon", "coordinates": [[_corner(*at) for at in ring]]},
                }
            )
    return json.dumps({"type": "FeatureCollection", "features": features}).encode()


def _corner(x: int, y: int) -> list[float]:
    """The same for each of the counties that meet there."""
    shift = np.random.default_rng([SEED, x, y]).uniform(-UNEVENNESS, UNEVENNESS, 2)
    return (np.add((x, y), shift) * COUNTY_DEGREES + CORNER).round(4).tolist()
