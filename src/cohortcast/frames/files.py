"""A frame as Parquet, CSV or Excel."""

from pathlib import Path

import pandas as pd

from cohortcast.errors import InvalidInputError

EXCEL_ROWS = 1_048_575


def write_frame(frame: pd.DataFrame, path: str | Path | None, format: str | None = None) -> None:
    """In `format`, or else as the extension says."""
    if path is None:
        raise InvalidInputError("Say where to write: give output_path.")
    path = Path(path)
    extension = (f".{format}" if format else path.suffix).lower().replace(".excel", ".xlsx")
    if extension not in (".parquet", ".csv", ".xlsx"):
        raise InvalidInputError(
            f"format must be parquet, csv or xlsx, not {format}."
            if format
            else f"{path} must end in .parquet, .csv or .xlsx."
        )
    if extension == ".xlsx" and len(frame) > EXCEL_ROWS:
        raise InvalidInputError(
            f"{path}: {len(frame):,} rows do not fit an Excel sheet. Use .parquet or .csv."
        )
    path.parent.mkdir(parents=True, exist_ok=True)
    if extension == ".parquet":
        frame.to_parquet(path, index=False)
    elif extension == ".csv":
        frame.to_csv(path, index=False)
    else:
        text_stays_text = {"options": {"strings_to_formulas": False, "strings_to_urls": False}}
        with path.open("wb") as file:
            frame.to_excel(file, index=False, engine="xlsxwriter", engine_kwargs=text_stays_text)
