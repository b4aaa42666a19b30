"""From the bytes of input files to tables of text. Types and cleaning are left to SQL.

files/ turns folders into streams, tables/ turns streams into checked tables, layouts/ declares what
a table may be, and facts/ says what its name and title add. reading.py takes one file through them.
"""

from cohortcast.landing.folders import FileRecord, Landing, land
from cohortcast.landing.states import ALL, resolve_states

__all__ = ["ALL", "FileRecord", "Landing", "land", "resolve_states"]
