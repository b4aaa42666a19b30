// A chart on the page: its title, its buttons, and drawing it to the width that it has.
import { fullNameOf } from "areas";
import { COLORS, plain, QUIET } from "chart";
import { sampleWarning } from "data";
import { el } from "dom";
import { ofArea, save, saveButton, saveCsv } from "download";
import { credit } from "sources";

const CONFIG = { displayModeBar: false, showTips: false };
const PICTURE_WIDTH = 1000;
const NARROWEST = 200;
const PRINT_SCALE = 0.82;
const drawers = new WeakMap();

/**
 * `plot({width, height})` gives the Plotly figure, or else `paint` an SVG element, and `rows` its
 * data. `title` and `rows` may be functions where `controls` change them: any input among those
 * draws the chart again. `height` may be a function of the width. `aside` is for the saved picture alone: what the text around the chart
 * says on the page.
 */
export function figure({ area, title, plot, paint, rows, note, aside, controls, height = 360 }) {
  const currentTitle = () => current(title);
  const fullTitle = () => `${fullNameOf(area)}: ${currentTitle()}`;
  const caption = el("figcaption", currentTitle());
  const chart = el("div.chart", { role: paint ? "group" : "img" });

  function draw() {
    const width = Math.max(chart.clientWidth, NARROWEST);
    const full = current(height, width);
    const scale = document.body.matches(".printing") && full > 300 ? PRINT_SCALE : 1;
    const size = { width, height: full * scale };
    caption.textContent = currentTitle();
    chart.ariaLabel = `${paint ? "Map" : "Chart"} of ${fullTitle()}. The CSV button saves its figures.`;
    if (paint) return chart.replaceChildren(paint(size));
    chart.style.height = `${size.height}px`;
    // Redrawn in place at another size, Plotly leaves the legend over the data.
    if (chart.layout?.width !== width || chart.layout.height !== size.height) Plotly.purge(chart);
    const { data, layout } = plot(size);
    const annotations = [...(layout.annotations ?? []), ...watermark()];
    return Plotly.react(chart, data, { ...layout, ...size, annotations }, CONFIG);
  }
  drawers.set(chart, draw);

  const buttons = el(
    "div.buttons",
    saveButton("PNG", currentTitle(), () =>
      savePng(
        plot ?? asPlot(paint),
        current(height, PICTURE_WIDTH),
        [fullNameOf(area), currentTitle()],
        [aside, note],
      ),
    ),
    saveButton("CSV", currentTitle(), () => saveCsv(ofArea(area, current(rows)), fullTitle())),
  );
  const heading = el("div.heading", caption, buttons);
  return el("figure", { oninput: draw }, heading, controls, chart, note && el("p.note", note));
}

const current = (value, width) => (typeof value === "function" ? value(width) : value);

/** An SVG as a Plotly figure, so that it is saved like any other. It has its own watermark. */
const asPlot = (paint) => (size) => {
  const drawn = paint({ width: size.width - 120, height: size.height - 100 });
  const source = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(drawn))}`;
  const hidden = { visible: false };
  return {
    data: [],
    height: Number(drawn.getAttribute("height")) - 56,
    hasWatermark: true,
    layout: {
      font: { family: drawn.getAttribute("font-family") },
      margin: { r: 20 },
      ...{ xaxis: hidden, yaxis: hidden },
      images: [{ source, xref: "paper", yref: "paper", x: 0, y: 1, sizex: 1, sizey: 1 }],
    },
  };
};

const charts = () => [...document.querySelectorAll(".chart")];

export const drawCharts = () => Promise.all(charts().map((chart) => drawers.get(chart)()));

export const discardCharts = () => charts().forEach((chart) => Plotly.purge(chart));

/** A sample's chart says so wherever it is pasted. */
function watermark() {
  const font = { size: 22, color: "rgba(27, 39, 51, 0.18)" };
  const middle = { xref: "paper", yref: "paper", x: 0.5, y: 0.5, showarrow: false };
  return sampleWarning ? [{ text: "MADE-UP SAMPLE", font, textangle: -15, ...middle }] : [];
}

/** The picture stands alone, so it gains the area's name, the note and the sources. */
async function savePng(plot, pageHeight, [name, title], notes) {
  const drawn = plot({ width: PICTURE_WIDTH, height: pageHeight + 100 });
  const { data, layout, height = pageHeight, hasWatermark } = drawn;
  const lines = [sampleWarning, ...notes, credit]
    .filter(Boolean)
    .flatMap((text) => text.match(/\S.{0,140}(?=\s|$)/g));
  const footer = {
    text: lines.map(plain).join("<br>"),
    font: { size: 11, color: QUIET },
    align: "left",
    showarrow: false,
    ...{ xref: "paper", x: 0, xanchor: "left", yref: "paper", y: 0, yanchor: "top", yshift: -52 },
  };
  const margin = {
    ...layout.margin,
    l: 80,
    r: layout.margin.r + 20,
    t: 100,
    b: 68 + 15 * lines.length,
  };
  const framed = {
    ...layout,
    margin,
    title: {
      text: `<b>${plain(name)}</b><br>${plain(title)}`,
      font: { size: 17, color: COLORS.ink },
      x: 0.02,
      y: 1,
      yanchor: "top",
      pad: { t: 30 },
    },
    annotations: [...(layout.annotations ?? []), ...(hasWatermark ? [] : watermark()), footer],
  };
  const size = { width: PICTURE_WIDTH, height: height + 56 + margin.t + margin.b, scale: 2 };
  const base64 = await Plotly.toImage({ data, layout: framed }, { ...size, imageDataOnly: true });
  const bytes = Uint8Array.from(atob(base64), (c) => c.charCodeAt(0));
  save(new Blob([bytes], { type: "image/png" }), `${name} ${title}`, "png");
}
