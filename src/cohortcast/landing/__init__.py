"""From the bytes of input files to tables of text. Types and cleaning are left to SQL.

files/ turns folders into streams, tables/ turns streams into checked tables, layouts/ declares what
a table may be, and facts/ says what its name and title add. own/ and areas/ read users' tables as
they were typed. reading.py takes one file through them, and folders.py all the files of a build.
"""

from cohortcast.landing.folders import land
from cohortcast.landing.former_names import keep_former_names
from cohortcast.landing.records import FileRecord, Landing
from cohortcast.landing.states import ALL, resolve_states

__all__ = ["ALL", "FileRecord", "Landing", "land", "resolve_states"]

keep_former_names(__name__)
