// The counties of a larger area, ranked by growth, and a state's regions and metro areas.
import { countiesIn, fullNameOf, listNameOf, metrosIn, regionsOf } from "areas";
import { build } from "data";
import { paragraph } from "dom";
import { exact, gained, listed, percent } from "format";
import { ranking } from "ranking";
import { inLead } from "wording";

export function counties(area) {
  if (["county", "place"].includes(area.geo_level)) return null;
  const scope = fullNameOf(area);
  const metros = area.geo_level === "state" ? metrosIn(area) : [];
  const regions = ["state", "all"].includes(area.geo_level) ? regionsOf(area) : [];
  const content = [
    countyRanking(scope, countiesIn(area)),
    regions.length > 0 &&
      ranking({
        title: "Regions by growth",
        scope,
        heading: "Region",
        areas: regions,
        note: "Regions are those given for this build. They may overlap or cross a state line, so they need not add up.",
      }),
    metros.length > 0 &&
      ranking({
        title: "Metro and micro areas by growth",
        scope,
        heading: "Area",
        areas: metros,
        note: "An area that crosses a state line is listed only if all its counties are in this report.",
      }),
  ];
  return { id: "counties", title: "Counties", content };
}

function countyRanking(scope, areas) {
  const table = ranking({ title: "Counties by growth", scope, heading: "County", areas });
  return [areas.length > 1 && summary(areas), table];
}

function summary(areas) {
  const gain = (area) => area.end_population - area.launch_population;
  const growing = areas.filter((area) => gain(area) > 0);
  const [fastest] = growing.toSorted((a, b) => b.growth - a.growth);
  const [largest] = growing.toSorted((a, b) => gain(b) - gain(a));
  const count =
    growing.length === areas.length
      ? "all"
      : `${growing.length ? exact(growing.length) : "none"} of the`;
  const pace = fastest && `grows fastest (${percent(fastest.growth)})`;
  const size =
    largest && `adds the most people (about ${gained(gain(largest), largest.end_population)})`;
  return paragraph(
    `${inLead}, ${count} ${exact(areas.length)} counties ${growing.length === 1 ? "has" : "have"} more people in ${build.end_year} than in ${build.launch_year}.`,
    fastest &&
      `${listed([`${listNameOf(fastest)} ${pace}`, largest === fastest ? size : `${listNameOf(largest)} ${size}`])}.`,
  );
}
