// The look of every chart, as pieces of a Plotly figure.
import { build, column } from "data";
import { exact, people, range } from "format";

// Okabe and Ito's colours, which colour-blind readers can tell apart. Lines are labelled as well.
export const COLORS = {
  ink: "#1b2733",
  grey: "#7b8792",
  blue: "#0072b2",
  vermilion: "#d55e00",
  green: "#009e73",
  orange: "#e69f00",
  purple: "#cc79a7",
  sky: "#56b4e9",
};
export const QUIET = "#56626e";
const DASHES = ["solid", "dash", "dot", "dashdot"];
const PALETTE = ["blue", "vermilion", "green", "purple", "orange", "sky", "grey"];
export const NARROW = 560;
const LABEL_HEIGHT = 16;

/** The style of the nth of several lines. */
export const nthStyle = (n) => ({
  color: COLORS[PALETTE[n % PALETTE.length]],
  dash: DASHES[n % DASHES.length],
});

/** Plotly reads some markup in its text. */
export const plain = (text) =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

export function line(name, rows, { x = "year", y = "population", text = people, ...style }) {
  return {
    type: "scatter",
    mode: rows.length > 1 ? "lines" : "markers",
    name: plain(name),
    x: column(rows, x),
    y: column(rows, y),
    text: column(rows, y).map((value) => text(value)),
    hovertemplate: "%{fullData.name}: <b>%{text}</b><extra></extra>",
    line: { width: 2, ...style },
    marker: { color: style.color },
  };
}

export const observed = (history) =>
  line("Estimates", history, { color: COLORS.ink, width: 2.5, text: exact });

/** A colour of the palette, as thin as `opacity`. */
export const wash = (color, opacity) =>
  `rgba(${color.match(/\w\w/g).map((hex) => parseInt(hex, 16))}, ${opacity})`;

export function band(name, rows, low, high, fillcolor) {
  const back = rows.toReversed();
  return {
    type: "scatter",
    mode: "none",
    name,
    x: [...column(rows, "year"), ...column(back, "year")],
    y: [...column(rows, high), ...column(back, low)],
    fill: "toself",
    fillcolor,
    hoverinfo: "skip",
    meta: { labelAt: rows.at(-1)[high], isBand: true },
  };
}

/** A projected line, inside its 95% and 80% ranges if it has them. */
export function fan(name, rows, y = "population") {
  const central = line(name, rows, { y, color: COLORS.blue, width: 3 });
  if (rows.at(-1).lower_80 == null) return [central];
  central.text = rows.map((row, index) =>
    index ? `${people(row[y])} (80%: ${range(row.lower_80, row.upper_80)})` : exact(row[y]),
  );
  return [
    band("95% range", rows, "lower_95", "upper_95", wash(COLORS.blue, 0.1)),
    band("80% range", rows, "lower_80", "upper_80", wash(COLORS.blue, 0.17)),
    central,
  ];
}

export function layout({ xaxis, yaxis, margin, legend, ...rest }) {
  const axis = {
    fixedrange: true,
    automargin: true,
    gridcolor: "#e9edf0",
    zerolinecolor: COLORS.grey,
  };
  return {
    font: { family: getComputedStyle(document.body).fontFamily, size: 12, color: QUIET },
    margin: { l: 8, r: 12, t: 12, b: 24, pad: 4, ...margin },
    legend: { orientation: "h", x: 0, y: 1.02, yanchor: "bottom", traceorder: "normal", ...legend },
    hoverlabel: { bgcolor: "#fff", bordercolor: COLORS.grey, font: { color: COLORS.ink } },
    xaxis: { ...axis, ...xaxis },
    yaxis: { ...axis, ...yaxis },
    ...rest,
  };
}

/** 250k for 250,000 where room is short. */
export const tickFormat = (largest, width) => (width < NARROW && largest > 1e5 ? "~s" : ",~f");

/** Whole years, or whole horizons, at a spacing that fits. */
export function yearAxis(traces, width) {
  const years = traces.flatMap((trace) => trace.x);
  const [first, last] = [Math.min(...years), Math.max(...years)];
  const dtick = [1, 2, 5, 10, 20].find((step) => ((last - first) / step) * 65 < width) ?? 50;
  return {
    dtick,
    tick0: 0,
    tickformat: "d",
    hoverformat: "d",
    showgrid: false,
    ticks: "outside",
    tickcolor: "#c5ccd3",
  };
}

/** A rule at the launch, between what was estimated and what is projected. */
export function launchRule(x = build.launch_year) {
  const style = { color: COLORS.grey, width: 1, dash: "dot" };
  return { type: "line", x0: x, x1: x, yref: "paper", y0: 0, y1: 1, line: style };
}

/** Lines over the years. They are named at their ends where there is room, and else in a legend. */
export function lineChart(traces, { width, height }, { yaxis, xaxis, margin, ...rest } = {}) {
  const values = traces.flatMap((trace) => trace.y).filter(Number.isFinite);
  const years = traces.flatMap((trace) => trace.x);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const padding = Math.max(0.06 * (high - low), 0.01 * high);
  const extent = [yaxis?.rangemode === "tozero" ? 0 : Math.max(low - padding, 0), high + padding];
  const span = [Math.min(...years), Math.max(...years)];
  const ending = traces.filter((trace) => !trace.meta?.isUnlabelled && trace.x.includes(span[1]));
  const hasLabels = width >= NARROW && !rest.showlegend;
  const labels = hasLabels ? endLabels(ending, extent, height - 44) : [];
  const longest = Math.max(0, ...labels.map((label) => label.text.length));
  return {
    data: traces,
    layout: layout({
      hovermode: "x unified",
      showlegend: !hasLabels,
      margin: { r: Math.min(18 + 6.8 * longest, width / 3), ...margin },
      xaxis: { ...yearAxis(traces, width), range: span[0] < span[1] ? span : undefined, ...xaxis },
      yaxis: { range: extent, tickformat: tickFormat(high, width), zeroline: false, ...yaxis },
      ...rest,
      annotations: [...labels, ...(rest.annotations ?? [])],
    }),
  };
}

/** Each trace's name beside its last point, moved apart where names would overlap. */
function endLabels(traces, [low, high], plotHeight) {
  const labels = traces
    .map((trace) => {
      const y = trace.meta?.labelAt ?? trace.y.at(-1);
      const wanted = ((high - y) / (high - low)) * plotHeight;
      return { trace, y, wanted, placed: wanted };
    })
    .sort((a, b) => a.wanted - b.wanted);
  for (let pass = 0; pass < 50; pass++) {
    labels.slice(1).forEach((below, index) => {
      const above = labels[index];
      const overlap = Math.max(LABEL_HEIGHT - (below.placed - above.placed), 0);
      above.placed = Math.max(above.placed - overlap / 2, 0);
      below.placed = Math.min(below.placed + overlap / 2, plotHeight);
    });
  }
  return labels.map(({ trace, y, wanted, placed }) => ({
    text: trace.name,
    font: { color: trace.meta?.isBand ? QUIET : COLORS.ink },
    xref: "paper",
    x: 1,
    y,
    xanchor: "left",
    ax: 12,
    ay: placed - wanted,
    arrowhead: 0,
    arrowwidth: 1,
    arrowcolor: trace.line?.color ?? COLORS.grey,
  }));
}
