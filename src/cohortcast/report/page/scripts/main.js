// Shows the page that the address names: #county/38017, or #county/38017/ages for one section.
import { addressOf, ALL_AREAS, findArea, fullNameOf, homeArea } from "areas";
import { sampleWarning, unpack, whole } from "data";
import { el } from "dom";
import { discardCharts, drawCharts } from "figure";
import { startSearch } from "search";
import { accuracy } from "sections/accuracy";
import { ages } from "sections/ages";
import { components } from "sections/components";
import { counties } from "sections/counties";
import { derived } from "sections/derived";
import { drivers } from "sections/drivers";
import { flows } from "sections/flows";
import { groupQuarters, households } from "sections/households";
import { inputs } from "sections/inputs";
import { map } from "sections/map";
import { models, shareMethods } from "sections/models";
import { notes } from "sections/notes";
import { others } from "sections/others";
import { outlook } from "sections/outlook";
import { notFound, notProjected, overview } from "sections/overview";
import { places } from "sections/places";
import { races } from "sections/races";
import { ranges } from "sections/ranges";
import { scenarios } from "sections/scenarios";

// Each takes an area, its tables and those about all areas. It gives {id, title, content}, or
// nothing if it has nothing.
const SECTIONS = [
  outlook,
  map,
  drivers,
  counties,
  places,
  ages,
  races,
  households,
  groupQuarters,
  derived,
  components,
  flows,
  ranges,
  scenarios,
  others,
  models,
  shareMethods,
  accuracy,
  inputs,
  notes,
];
const OVERVIEW = [overview, map, counties, others, inputs, notes];

const main = document.querySelector("main");
let shownAddress;

async function sectionsAt(address) {
  const isOverview = address === addressOf(ALL_AREAS);
  const area = isOverview ? ALL_AREAS : findArea(...address.split("/"));
  if (!area) return [notFound()];
  const [tables, ofAll] = await Promise.all([isOverview ? {} : unpack(address), whole]);
  const sections = isOverview ? OVERVIEW : tables.projection ? SECTIONS : [notProjected, notes];
  return sections.map((section) => section(area, tables, ofAll)).filter(Boolean);
}

async function showPage(address) {
  const sections = await sectionsAt(address);
  if (address !== shownAddress) return;
  const area = findArea(...address.split("/"));
  const name = area && fullNameOf(area);
  document.title = [sampleWarning && "Made-up sample", name, "Population projections"]
    .filter(Boolean)
    .join(" · ");
  discardCharts();
  main.replaceChildren(
    ...sections.map(({ id, title, content }, index) =>
      el("section", { id, tabindex: -1 }, index > 0 && el("h2", title), content),
    ),
  );
  const links = sections.map(({ id, title }) => el("a", { href: `#${address}/${id}` }, title));
  document.getElementById("contents").replaceChildren(...links);
  await drawCharts();
  main.dataset.address = address;
}

/** A region's code may have letters that a browser escapes. */
function decoded(hash) {
  try {
    return decodeURIComponent(hash);
  } catch {
    return hash;
  }
}

async function follow(event) {
  const [level, geoid, sectionId] = decoded(location.hash.slice(1)).split("/");
  const address = level ? `${level}/${geoid}` : addressOf(homeArea ?? ALL_AREAS);
  if (address !== shownAddress) {
    shownAddress = address;
    await showPage(address);
  }
  const section = sectionId && document.getElementById(sectionId);
  if (section) section.scrollIntoView();
  else scrollTo(0, 0);
  // The keyboard and a screen reader carry on from what has just appeared.
  if (event) (section || main.firstElementChild).focus({ preventScroll: true });
}

function setPrinting(isPrinting) {
  document.body.classList.toggle("printing", isPrinting);
  drawCharts();
}

let drawnWidth = main.clientWidth;
addEventListener("resize", () => {
  // A phone also resizes as its address bar hides, which leaves the width alone.
  if (main.clientWidth !== drawnWidth) drawCharts();
  drawnWidth = main.clientWidth;
});
addEventListener("beforeprint", () => setPrinting(true));
addEventListener("afterprint", () => setPrinting(false));
addEventListener("hashchange", follow);
startSearch();
follow();
