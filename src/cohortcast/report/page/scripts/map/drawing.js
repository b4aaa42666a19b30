// A map as SVG: each county a link, then names where they fit, and the legend.
import { COLORS, NARROW, QUIET } from "chart";
import { sampleWarning } from "data";
import { svg } from "dom";
import { classOf } from "map/classes";
import { arrange, boxOf } from "map/projection";

const NO_FIGURE = { name: "No figure", color: "#ffffff" };
// The width of a letter, as a part of the font's size.
const LETTER = 0.53;
const LEGEND_ROW = 22;

/**
 * `describe(shape)` gives a county's {href, name, label, value, text}. `borders` are the shapes of
 * states, by code, and `caption(panel)` names a panel. Colours are attributes, so that the picture
 * can be saved without the style sheet.
 */
export function drawMap({ panels, classes, describe, borders, caption }, { width, height }) {
  const arranged = arrange(panels, width, height);
  const counties = arranged.panels.flatMap(({ shapes, place }) =>
    shapes.map((shape) => {
      const about = describe(shape);
      return {
        ...about,
        style: classOf(classes, about.value) ?? NO_FIGURE,
        d: pathOf(shape, place),
        at: place(shape.point),
        box: boxOf(shape.frame.map(place)),
      };
    }),
  );
  const key = legend(classes, counties, width, arranged.height + 14);
  const font = { "font-family": getComputedStyle(document.body).fontFamily };
  return svg(
    "svg",
    { width, height: key.bottom, viewBox: `0 0 ${width} ${key.bottom}`, ...font },
    svg("defs", {}, hatching()),
    svg(
      "g",
      { stroke: COLORS.ink, "stroke-width": borderWidth(counties.length, width), class: "counties" },
      counties.map(countyLink),
    ),
    svg(
      "g",
      { "pointer-events": "none", "aria-hidden": true },
      arranged.panels.map((panel) => [
        stateBorders(panel, borders),
        panel !== arranged.panels[0] && panelFrame(panel, caption(panel)),
      ]),
      svg("path", { class: "pointed", fill: "none", stroke: COLORS.ink, "stroke-width": 3 }),
      labels(counties, counties.length <= 20 && width >= NARROW ? 12 : 10),
      sampleWarning && watermark(width / 2, arranged.height / 2),
    ),
    key.element,
  );
}

const pathOf = (shape, place) =>
  shape.rings
    .map((ring) => `M${ring.map((point) => place(point).map((z) => z.toFixed(1))).join("L")}Z`)
    .join("");

/** Heavy enough to be told from the hatching, unless the counties are tiny. */
const borderWidth = (count, width) => (count > 600 ? 0.15 : width / count < 5 ? 0.5 : 0.9);

const hatching = () =>
  svg(
    "pattern",
    { id: "hatching", width: 7, height: 7, patternUnits: "userSpaceOnUse" },
    svg("path", { d: "M-1,1L1,-1M0,7L7,0M6,8L8,6", stroke: "#5c2e08", "stroke-width": 1.1 }),
  );

const painted = (d, { color, isHatched, isDark }) => [
  svg("path", { d, fill: color, "fill-rule": "evenodd", stroke: isDark ? "#b9c9d8" : null }),
  isHatched && svg("path", { d, fill: "url(#hatching)", "fill-rule": "evenodd", stroke: "none" }),
];

const countyLink = ({ href, name, text, d, style, at }, index) =>
  svg(
    "a",
    { href, tabindex: index ? -1 : 0, "aria-label": `${name}: ${text}`, "data-at": at.join() },
    svg("title", {}, `${name}: ${text}`),
    painted(d, style),
  );

const stateBorders = ({ shapes, place }, borders) =>
  [...new Set(shapes.map((shape) => borders.get(shape.state)))].filter(Boolean).map((state) =>
    svg("path", {
      d: pathOf(state, place),
      fill: "none",
      stroke: COLORS.ink,
      "stroke-width": 0.8,
    }),
  );

const panelFrame = ({ cell }, name) => [
  svg("rect", { ...cell, fill: "none", stroke: "#c5ccd3" }),
  svg("text", { x: cell.x + 5, y: cell.y + 14, fill: QUIET, "font-size": 11 }, name),
];

/** A few scattered names would look like a choice, so there are none unless half of them fit. */
function labels(counties, size) {
  const taken = [];
  const fitting = counties.filter(({ label, box, at: [x, y] }) => {
    const half = (LETTER * size * label.length) / 2;
    const isFree = taken.every(
      (other) => Math.abs(other.x - x) > other.half + half || Math.abs(other.y - y) > size,
    );
    return 2 * half <= box.width && box.height > 2 * size && isFree && taken.push({ x, y, half });
  });
  if (fitting.length < counties.length / 2) return null;
  return fitting.map(({ label, at: [x, y], style }) =>
    svg(
      "text",
      {
        ...{ x, y: y + 3, "text-anchor": "middle", "font-size": size },
        fill: style.isDark ? "#fff" : COLORS.ink,
        ...{
          stroke: style.isDark ? style.color : "#fff",
          "stroke-width": 3,
          "stroke-linejoin": "round",
        },
        "paint-order": "stroke",
      },
      label,
    ),
  );
}

const watermark = (x, y) =>
  svg(
    "text",
    {
      ...{ x, y, "text-anchor": "middle", "font-size": 22, fill: COLORS.ink, opacity: 0.3 },
      transform: `rotate(-15 ${x} ${y})`,
    },
    "MADE-UP SAMPLE",
  );

/** The classes in even columns, each with its number of counties. */
function legend(classes, counties, width, top) {
  const count = (style) => counties.filter((county) => county.style === style).length;
  const styles = count(NO_FIGURE) ? [...classes, NO_FIGURE] : classes;
  const texts = styles.map((style) => `${style.name} (${count(style).toLocaleString("en-US")})`);
  const size = width < NARROW ? 11 : 12;
  const widest = 30 + LETTER * size * Math.max(...texts.map((text) => text.length));
  const down = Math.ceil(styles.length / Math.max(Math.floor(width / widest), 1));
  const entries = styles.map((style, index) => {
    const [x, y] = [1 + Math.floor(index / down) * widest, top + (index % down) * LEGEND_ROW];
    return [
      svg("g", { stroke: QUIET, "stroke-width": 0.5 }, painted(`M${x},${y}h20v15h-20Z`, style)),
      svg("text", { x: x + 25, y: y + 12, fill: COLORS.ink }, texts[index]),
    ];
  });
  return {
    element: svg("g", { class: "legend", "font-size": size }, entries),
    bottom: top + down * LEGEND_ROW,
  };
}
