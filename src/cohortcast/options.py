"""What a build is asked for. Each option becomes the dbt var of the same name."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from pathlib import Path

from cohortcast.errors import CohortcastError

MAX_YEARS = 100
DOMESTIC_MIGRATION_SOURCES = ("census", "irs")
AGE_PATTERNS = ("residual", "standard", "pro_rata")


@dataclass(frozen=True)
class BuildOptions:
    """Whatever is left unset takes the dbt project's default. With no `data` that is the sample."""

    state: Sequence[str] = ()
    metro: Sequence[str] = ()
    data: Sequence[Path] = ()
    launch: int | None = None
    years: int | None = None
    scenario: Sequence[str] = ()
    no_backtest: bool = False
    domestic_migration: str | None = None
    age_pattern: str | None = None
    controls: Sequence[Path] = ()
    compare: Sequence[Path] = ()

    def __post_init__(self) -> None:
        if self.years is not None and not 1 <= self.years <= MAX_YEARS:
            raise CohortcastError(f"--years must be from 1 to {MAX_YEARS}, not {self.years}.")
        if self.launch is not None and not 1000 <= self.launch <= 9999:
            raise CohortcastError(f"--launch must be a year such as 2020, not {self.launch}.")
        for code in self.metro:
            if not (len(code) == 5 and code.isascii() and code.isdigit()):
                raise CohortcastError(
                    f"--metro takes five-digit CBSA codes such as 12060, not {code!r}."
                )
        for folder in self.data:
            if not folder.exists():
                raise CohortcastError(f"The --data folder {folder} does not exist.")
        for flag, files in (("--controls", self.controls), ("--compare", self.compare)):
            for file in files:
                if not file.is_file():
                    state = "is a folder" if file.is_dir() else "does not exist"
                    raise CohortcastError(f"The {flag} file {file} {state}.")
        for file in {*map(Path.resolve, self.controls)} & {*map(Path.resolve, self.compare)}:
            raise CohortcastError(
                f"{file} is given with both --controls and --compare. Choose one."
            )

    def dbt_vars(self) -> dict[str, object]:
        values = {field.name: getattr(self, field.name) for field in fields(self)}
        values |= {name: ",".join(values[name]) for name in ("state", "metro", "scenario")}
        for name in ("data", "controls", "compare"):
            values[name] = [str(path.resolve()) for path in values[name]]
        return {name: value for name, value in values.items() if value}
