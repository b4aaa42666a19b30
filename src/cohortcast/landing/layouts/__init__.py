"""Every layout that is read, declared as data, and the readers of those that are no plain table."""

from cohortcast.landing.layouts import agencies, boundaries, census, housing, own, publishing
from cohortcast.landing.layouts.model import Column, Kind, Layout, UnsupportedError
from cohortcast.landing.layouts.readers import FileReader, GridReader

LAYOUTS = {
    layout.name: layout
    for subject in (census, agencies, own, housing, publishing, boundaries)
    for layout in subject.LAYOUTS
}
_READERS = (*housing.READERS, *publishing.READERS, *boundaries.READERS)
FILE_READERS = [reader for reader in _READERS if isinstance(reader, FileReader)]
GRID_READERS = [reader for reader in _READERS if isinstance(reader, GridReader)]

__all__ = [
    "FILE_READERS",
    "GRID_READERS",
    "LAYOUTS",
    "Column",
    "Kind",
    "Layout",
    "UnsupportedError",
]
