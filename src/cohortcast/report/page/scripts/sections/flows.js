// Where people come from and go to, from tax returns.
import { withState } from "areas";
import { COLORS, layout, plain } from "chart";
import { column, where } from "data";
import { el, paragraph } from "dom";
import { figure } from "figure";
import { exact } from "format";

const COVERAGE =
  "Tax filers and their dependents, from the Internal Revenue Service. People who file no return " +
  "are missed, and small flows between two counties are not named.";
const NEW_MATCHING =
  "From 2022–23 the IRS matches about 5% more returns, so these counts cannot be compared with earlier ones.";

export function flows(area, { flows: rows }) {
  if (!rows) return null;
  const named = rows
    .filter((row) => row.partner)
    .map((row) => ({
      ...row,
      partner_name: withState(row.partner_name ?? row.partner, row.partner.slice(0, 2)),
    }));
  const [arrived, left] = ["in", "out"].map(
    (direction) => where(rows, { direction, partner: null })[0],
  );
  const period = `${rows[0].year - 1}–${String(rows[0].year).slice(2)}`;
  const coverage = `${COVERAGE}${rows[0].is_new_matching ? ` ${NEW_MATCHING}` : ""}`;
  const largest = Math.max(...column(named, "people"));

  function chart(direction, title, color) {
    const partners = where(named, { direction });
    const plot = () => bars(partners, color, largest);
    return (
      partners.length > 0 &&
      figure({
        area,
        title: `${title}, ${period}`,
        plot,
        rows: partners,
        aside: coverage,
        height: 24 + 26 * partners.length,
      })
    );
  }

  const content = [
    paragraph(
      arrived &&
        left &&
        `Tax returns for ${period} show ${exact(arrived.people)} people moving in from other US counties, and ${exact(left.people)} moving out.`,
      area.geo_level !== "county" &&
        "These are the counties outside the area that exchange the most people with it.",
      !named.length && "No flow is large enough for the IRS to name the other county.",
    ),
    el(
      "div.pair",
      chart("in", "Top origins", COLORS.blue),
      chart("out", "Top destinations", COLORS.vermilion),
    ),
    el("p.note", coverage),
  ];
  return { id: "flows", title: "Origins and destinations", content };
}

function bars(partners, color, largest) {
  const positions = [...partners.keys()];
  const trace = {
    type: "bar",
    orientation: "h",
    x: column(partners, "people"),
    y: positions,
    text: partners.map((row) => exact(row.people)),
    textposition: "outside",
    cliponaxis: false,
    hoverinfo: "skip",
    marker: { color },
  };
  const ticktext = partners.map((row) => plain(row.partner_name));
  return {
    data: [trace],
    layout: layout({
      showlegend: false,
      bargap: 0.3,
      margin: { r: 48, b: 4 },
      xaxis: { visible: false, range: [0, largest] },
      yaxis: {
        tickvals: positions,
        ticktext,
        autorange: "reversed",
        showgrid: false,
        zeroline: false,
        tickfont: { color: COLORS.ink },
      },
    }),
  };
}
