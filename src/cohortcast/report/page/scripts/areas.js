// Areas: their names, their addresses and what lies inside what.
import { distinct, postalCodes, shared, where } from "data";
import { el } from "dom";

export const areas = shared.areas;
export const addressOf = (area) => `${area.geo_level}/${area.geoid}`;

const byAddress = new Map(areas.map((area) => [addressOf(area), area]));
const counties = where(areas, { geo_level: "county" });
const spansStates = new Set(counties.map((county) => county.state_fips)).size > 1;

/** Stands for every county of the report, on the page that sums them. */
export const ALL_AREAS = { geo_level: "all", geoid: "areas", name: "All areas" };

export const findArea = (level, geoid) => byAddress.get(`${level}/${geoid}`);

export function withState(name, stateCode) {
  const state = postalCodes[stateCode] ?? findArea("state", stateCode)?.name;
  return state ? `${name}, ${state}` : name;
}

/** "Fargo city" is Fargo. The Bureau writes the legal type in lower case, so Carson City stays. */
const LEGAL_TYPE = / (city|town|village|borough|municipality|township)$/;

export function nameOf(area) {
  if (area.geo_level === "place") return area.name.replace(LEGAL_TYPE, "");
  return area.geo_level === "metro" ? `${area.name} ${area.metro_kind} area` : area.name;
}

/** The name as the subject of a sentence. */
export const subjectOf = (area, the = "The") =>
  (area.geo_level === "metro" ? `${the} ` : "") + nameOf(area);

export const fullNameOf = (area) =>
  ["county", "place"].includes(area.geo_level)
    ? withState(nameOf(area), area.state_fips)
    : nameOf(area);

export const listNameOf = (area) =>
  area.geo_level === "metro" ? area.name : (spansStates ? fullNameOf : nameOf)(area);

export function kindOf(area) {
  if (area.geo_level === "place") return area.name.match(LEGAL_TYPE)?.[1] ?? "place";
  return area.geo_level === "metro" ? `${area.metro_kind}politan area` : area.geo_level;
}

export const link = (area, text = listNameOf(area)) =>
  el("a", { href: `#${addressOf(area)}` }, text);

export const countiesOfPlace = (place) =>
  (place.county_geoids ?? "")
    .split(",")
    .map((geoid) => findArea("county", geoid))
    .filter(Boolean);

/** The areas of this report that hold `area`, nearest first. */
export function parentsOf(area) {
  const state = area.geo_level !== "state" && findArea("state", area.state_fips);
  const own = countiesOfPlace(area);
  const regions = area.geo_level === "county" ? regionsOf(area) : [];
  const metro = findArea("metro", (own[0] ?? area).metro_geoid);
  return [...own, metro, ...regions, state].filter(Boolean);
}

export function countiesIn(area) {
  if (area === ALL_AREAS) return counties;
  if (area.geo_level === "region") {
    const members = where(shared.region_counties, { geoid: area.geoid });
    return members.map((member) => findArea("county", member.county_geoid));
  }
  const code = { state: "state_fips", metro: "metro_geoid", county: "geoid" }[area.geo_level];
  return where(counties, { [code]: area.geoid });
}

export function metrosIn(state) {
  const codes = new Set(countiesIn(state).map((county) => county.metro_geoid));
  return [...codes].map((geoid) => findArea("metro", geoid)).filter(Boolean);
}

/** The regions that have a county of `area`. */
export function regionsOf(area) {
  const codes = new Set(countiesIn(area).map((county) => county.geoid));
  const members = shared.region_counties.filter((member) => codes.has(member.county_geoid));
  return distinct(members, "geoid").map((geoid) => findArea("region", geoid));
}

export function placesIn(area) {
  const inside = new Set(countiesIn(area));
  const isInside = (place) => countiesOfPlace(place).some((county) => inside.has(county));
  return where(areas, { geo_level: "place" }).filter(isInside);
}

/** The state or metro that holds every county, if there is one. The report opens on it. */
export const homeArea = ["state", "metro"]
  .flatMap((level) => where(areas, { geo_level: level }))
  .find((area) => area.county_count === counties.length);
