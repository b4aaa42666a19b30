// Pages without a projection of their own: all areas together, a place left out, a wrong address.
import { ALL_AREAS, areas, nameOf } from "areas";
import { lineChart, observed } from "chart";
import { isForecast, sum, where } from "data";
import { el, paragraph } from "dom";
import { figure } from "figure";
import { counted, exact } from "format";
import { ranking } from "ranking";
import { heading, scenarioSentence } from "sections/outlook";
import { resultSentence } from "wording";

const SCOPE = ALL_AREAS.name;

export function overview() {
  const [states, metros, counties] = ["state", "metro", "county"].map((geo_level) =>
    where(areas, { geo_level }),
  );
  const subject = `Together, the ${counted(counties.length, "county", "counties")} in this report`;
  const totals = [sum(counties, "launch_population"), sum(counties, "end_population")];
  const top = [
    el("h1", SCOPE),
    el("p.lead", resultSentence(subject, ...totals, { isPlural: true })),
    paragraph(
      isForecast
        ? "Each area has its own range of likely outcomes; ranges cannot be added up."
        : scenarioSentence(),
    ),
    states.length > 0 &&
      ranking({ title: "States by growth", scope: SCOPE, heading: "State", areas: states }),
    metros.length > 0 &&
      ranking({
        title: "Metro and micro areas by growth",
        scope: SCOPE,
        heading: "Area",
        areas: metros,
      }),
  ];
  return { id: "outlook", title: "Outlook", content: top };
}

const REASONS = {
  too_small:
    "it is too small for a trend to mean much. Its people are counted with the rest of its county",
  partly_outside: "some of its people live in a county that this report does not cover",
  no_longer_reported: "the newest estimates no longer list it",
  out_of_date: "its estimates end too long ago",
};

export function notProjected(place, { history }) {
  const last = history?.at(-1);
  const size = last ? `had ${exact(last.population)} people in ${last.year}` : "has no estimate";
  const content = [
    heading(place),
    el("p.lead", `${nameOf(place)} ${size}.`),
    paragraph(`It is not projected, because ${REASONS[place.status] ?? "it lacks the data"}.`),
    history?.length > 1 &&
      figure({
        area: place,
        title: `Population, ${history[0].year} to ${last.year}`,
        plot: (box) => lineChart([observed(history)], box, { yaxis: { rangemode: "tozero" } }),
        rows: history.map(({ year, population }) => ({ year, population })),
      }),
  ];
  return { id: "outlook", title: "Population", content };
}

export function notFound() {
  const advice = el(
    "p",
    "Search for it by name, or ",
    el("a", { href: "#" }, "go to the first page"),
    ".",
  );
  return {
    id: "outlook",
    title: "Not found",
    content: [el("h1", "This report has no such area"), advice],
  };
}
