"""Put the page, its scripts, plotly.js and the figures into one file."""

import base64
from importlib.resources import files
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from cohortcast.report.figures import Figures
from cohortcast.states import real_states
from cohortcast.warehouse.reading import SAMPLE_WARNING

PAGE = Path(__file__).parent / "page"


def assemble(figures: Figures) -> str:
    templates = Environment(
        loader=FileSystemLoader(PAGE), autoescape=True, undefined=StrictUndefined, trim_blocks=True
    )
    templates.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    templates.filters["rounded"] = _rounded
    [build] = figures.shared["build"]
    sample_warning = SAMPLE_WARNING if build["is_sample"] else ""
    postal_codes = {code: postal_code for code, (postal_code, _) in real_states().items()}
    return templates.get_template("page.html").render(
        build=build,
        areas=figures.shared["areas"],
        postal_codes=postal_codes,
        sample_warning=sample_warning,
        embedded={
            "tables": {name: _columns(rows) for name, rows in figures.shared.items()},
            "packedAreas": figures.packed_areas,
            "packedWhole": figures.packed_whole,
            "postalCodes": postal_codes,
            "sampleWarning": sample_warning,
        },
        modules=_modules(),
        plotly=(files("plotly") / "package_data" / "plotly.min.js").read_text(encoding="utf-8"),
    )


def _modules() -> dict[str, str]:
    """An import map that holds the scripts themselves, so that they need no bundler."""
    folder = PAGE / "scripts"
    modules = {}
    for path in sorted(folder.rglob("*.js")):
        name = path.relative_to(folder).with_suffix("").as_posix()
        source = path.read_bytes() + f"//# sourceURL={name}.js".encode()
        modules[name] = f"data:text/javascript;base64,{base64.b64encode(source).decode()}"
    return modules


def _columns(rows: list[dict[str, object]]) -> dict[str, list[object]]:
    return {name: [row[name] for row in rows] for name in (rows[0] if rows else ())}


def _rounded(people: int) -> str:
    """As `people` in format.js, for the table that shows where scripts do not run."""
    digits = len(str(people))
    step = 1 if digits < 3 else 10 ** max(digits - 3, 1)
    return f"{(people + step // 2) // step * step:,}"
