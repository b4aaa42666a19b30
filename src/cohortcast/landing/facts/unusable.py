"""Sound agency files that lack columns because they are of another kind. They stop no build."""

from cohortcast.landing.tables.headers import Header, heading_key

HOW_TO_EXPORT_BIRTHS = (
    "export final births grouped by Age of Mother 9 and by state or county, with the fertility "
    "rate, which brings the female population"
)


def unusable_kind(header: Header) -> str | None:
    """Why a table that comes near one of the agencies' layouts is skipped, if it is."""
    layout, keys = header.layout.name, set(map(heading_key, header.cells))

    def has(*starts: str) -> bool:
        return any(key.startswith(starts) for key in keys)

    if layout == "nchs_births" and has("births") and not has("ageofmother9", "ageofmother10"):
        return f"WONDER births without the mother's five-year ages: {HOW_TO_EXPORT_BIRTHS}"
    if layout == "census_race_ages" and has("nhwa") and not has("nhtom"):
        return "a Census file of fewer race groups; the one with two or more races is needed"
    if layout == "census_places" and has("sumlev") and "place" in keys and not has("popestimate"):
        return "a Census file of places with no POPESTIMATE columns; sub-est files have them"
    return None
