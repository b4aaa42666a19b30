// The cities and towns of a county, metro or state.
import { findArea, fullNameOf, link, placesIn } from "areas";
import { build, sum, where } from "data";
import { el, paragraph, withCommas } from "dom";
import { change, counted, exact, growth, listed, people } from "format";
import { ranking } from "ranking";
import { table } from "table";
import { tierName, TIERS } from "wording";

const TIER_NOTE = `The tier follows a place’s size, and sets how much detail it gets: ${listed(
  Object.values(TIERS).map(({ name, detail }) => `${detail} (${name})`),
)}.`;

export function places(area, { county_pieces = [] }) {
  const all = area.geo_level === "place" ? [] : placesIn(area);
  if (!all.length) return null;
  const projected = where(all, { status: "projected" });
  const others = all.filter((place) => !projected.includes(place));
  const isCounty = area.geo_level === "county";
  const content = [
    paragraph(
      others.length
        ? `Of the ${counted(all.length, "place")} here, ${projected.length ? exact(projected.length) : "none"} ${projected.length > 1 ? "are" : "is"} projected.`
        : "Every place here is projected.",
      projected.length && "Each gets a share of its county’s projection.",
      others.length && "A place is left out if it is too small or lacks the data.",
    ),
    projected.length > 0 &&
      ranking({
        title: "Cities and towns by size",
        scope: fullNameOf(area),
        heading: "Place",
        areas: projected,
        bySize: true,
        extra: [{ head: "Tier", cell: (place) => tierName(place.tier), isText: true }],
        note: `${TIER_NOTE} A place in several counties is shown whole.`,
      }),
    isCounty && projected.length > 0 && division(area, county_pieces),
    isCounty && others.length > 0 && leftOut(others),
  ];
  return { id: "places", title: "Cities and towns", content };
}

/** How the parts add up to the county. */
function division(county, pieces) {
  const total = (name, rows) => ({
    name,
    launch_population: sum(rows, "launch_population"),
    end_population: sum(rows, "end_population"),
  });
  const inPlaces = pieces.filter((piece) => findArea("place", piece.place_geoid));
  return table({
    title: "Inside and outside these places",
    rows: [
      total("In these places, counting only their parts in the county", inPlaces),
      total(
        "Rest of the county",
        pieces.filter((piece) => !inPlaces.includes(piece)),
      ),
      { ...county, isStrong: true },
    ],
    columns: [
      { head: "Part", cell: (row) => row.name },
      { head: build.launch_year, cell: (row) => exact(row.launch_population) },
      { head: build.end_year, cell: (row) => people(row.end_population) },
      { head: "Change", cell: (row) => change(growth(row.launch_population, row.end_population)) },
    ],
  });
}

function leftOut(others) {
  const links = others.toSorted((a, b) => a.name.localeCompare(b.name)).map((place) => link(place));
  return el("p.note", "Not projected: ", withCommas(links), ".");
}
