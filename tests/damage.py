"""Seeded ways to damage a file. COHORTCAST_FUZZ_ROUNDS scales the number of copies."""

import os

from staging import stage

from cohortcast.errors import CohortcastError

ROUNDS = int(os.environ.get("COHORTCAST_FUZZ_ROUNDS", "6"))
JUNK = [
    *(
        b'"',
        b",",
        b";",
        b"\t",
        b"\n",
        b"\r",
        b"\0",
        b"\xff",
        b"\xef\xbb\xbf",
        b" ",
        b"-",
        b".",
        b"%",
    ),
    *(b"1e999", b"nan", b"9" * 25, b"99999999999", b"0", b"---", b"Total", b"]]", "٣²".encode()),
]


def damage_bytes(content, draw):
    at = draw.randrange(len(content))
    if draw.random() < 0.2:
        return content[:at]
    junk = draw.choice([*JUNK, b"", draw.randbytes(2)])
    return content[:at] + junk + content[at + draw.choice([0, 1, 1, 5, 40]) :]


def damage_cell(content, draw):
    rows = [line.split(b",") for line in content.split(b"\n")[:-1]]
    row = draw.choice(rows)
    row[draw.randrange(len(row))] = draw.choice([*JUNK, b"", draw.choice(draw.choice(rows))])
    return b"".join(b",".join(row) + b"\n" for row in rows)


def damage_lines(content, draw):
    """Drops, repeats or moves lines. No cell changes."""
    lines = content.splitlines(keepends=True)
    at = draw.randrange(len(lines))
    taken = lines[at : at + draw.choice([1, 1, 3])]
    if draw.random() < 0.6:
        del lines[at : at + len(taken)]
    if draw.random() < 0.6:
        to = draw.randrange(len(lines) + 1)
        lines[to:to] = taken
    return b"".join(lines)


def outcome(folder, name, content):
    """The staged rows, or None after an error that names the file."""
    try:
        staged = stage(folder, {name: content})
        rows = {row for table in staged.everything().values() for row in table}
    except CohortcastError as error:
        assert name in str(error)
        assert len(str(error)) < 400
        return None
    assert all(record.status == "read" or record.note for record in staged.landing.files)
    return rows
