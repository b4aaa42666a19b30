"""Small files in the Census Bureau's layouts for households and group quarters."""

import io
import zipfile

# Total, occupied and vacant.
OCCUPANCY = {"38017": (1000, 900, 100), "38035": (500, 400, 100)}
# Total; institutional and its four types; noninstitutional and its three.
GROUP_QUARTERS = {"38017": (127, 15, 1, 2, 4, 8, 112, 16, 32, 64), "38035": (0,) * 10}


def download(pattern, areas):
    """A data.census.gov download. `pattern` makes a column's code from the cell's number."""
    cells = range(1, len(next(iter(areas.values()))) + 1)
    rows = [
        ["GEO_ID", "NAME", *(pattern.format(cell) for cell in cells)],
        ["Geography", "Geographic Area Name", *(f" !!Total:!!Cell {cell}" for cell in cells)],
    ]
    for code, counts in areas.items():
        level = {2: "040", 5: "050", 7: "160"}[len(code)]
        rows.append([f"{level}0000US{code}", "Somewhere, North Dakota", *counts])
    return "\ufeff" + "".join("".join(f'"{cell}",' for cell in row) + "\n" for row in rows)


def redistricting_members():
    """The state, a block and the two counties, in that order."""
    areas = [("040", "38"), ("750", "380170001001000"), *(("050", code) for code in OCCUPANCY)]
    members = dict.fromkeys(["ndgeo2020.pl", *(f"nd0000{part}2020.pl" for part in "123")], "")
    for number, (level, code) in enumerate(areas, start=1):
        members["ndgeo2020.pl"] += f"PLST|ND|{level}|00|00|000|00|{number:07d}|{level}|{code}|x\n"
        for part, cells in (
            (1, [0] * 144),
            (2, [0] * 144 + [*OCCUPANCY.get(code, (7, 7, 0))]),
            (3, GROUP_QUARTERS.get(code, (0,) * 10)),
        ):
            line = "|".join(map(str, ["PLST", "ND", "000", f"0{part}", f"{number:07d}", *cells]))
            members[f"nd0000{part}2020.pl"] += line + "\r\n"
    return members


def redistricting_zip(members=None):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, text in (members or redistricting_members()).items():
            archive.writestr(name, text)
    return content.getvalue()
