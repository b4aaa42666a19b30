"""Made-up planning regions: two that divide each state, and one that overlaps both."""

from cohortcast.sample.geography import State, numbered

FILE_NAME = "regions.csv"
VALLEY = {"metro", "suburb", "exurb", "college", "factory"}
RIVER_BASIN = {"college", "factory", "boom", "farm"}


def regions_file(states: list[State]) -> bytes:
    lines = ["region,county_fips"]
    for state in states:
        for county in state.counties:
            names = ["Sample Valley" if county.profile.kind in VALLEY else "Sample Plains"]
            if county.profile.kind in RIVER_BASIN:
                names.append("Sample River Basin")
            lines += [f"{numbered(name, state.number)},{state.code}{county.code}" for name in names]
    return "".join(f"{line}\n" for line in lines).encode()
