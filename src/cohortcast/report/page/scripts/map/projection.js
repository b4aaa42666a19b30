// From longitude and latitude to the page. Shapes that lie far apart get panels of their own.

const RADIANS = Math.PI / 180;
// States further apart than this many degrees are not drawn in one panel.
const WIDEST_GAP = 4;
// An island under this part of its county does not widen the frame.
const SPECK = 0.005;
const PANEL_GAP = 12;
const CAPTION_HEIGHT = 16;
// The height of the row of lesser panels, as a part of the main panel's.
const LESSER_HEIGHT = 0.25;

/** The Aleutians cross the 180th meridian, so the eastern hemisphere is counted on westward. */
const westward = ([longitude, latitude]) => [longitude > 0 ? longitude - 360 : longitude, latitude];

function ringArea(ring) {
  const twice = ring
    .slice(1)
    .reduce((sum, [x, y], at) => sum + ring[at][0] * y - x * ring[at][1], 0);
  return Math.abs(twice) / 2;
}

/** A row of `geographies` as {rings, point}, with `frame`: the corners that must be in view. */
export function shapeOf({ geojson, longitude, latitude }) {
  const { type, coordinates } = JSON.parse(geojson);
  const polygons = (type === "Polygon" ? [coordinates] : coordinates).map((rings) =>
    rings.map((ring) => ring.map(westward)),
  );
  const shores = polygons.map(([outer]) => outer);
  const whole = shores.reduce((sum, ring) => sum + ringArea(ring), 0);
  return {
    rings: polygons.flat(),
    frame: shores.filter((ring) => ringArea(ring) >= SPECK * whole).flat(),
    point: westward([longitude, latitude]),
  };
}

export function boxOf(points) {
  const box = { left: Infinity, right: -Infinity, low: Infinity, high: -Infinity };
  for (const [x, y] of points) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.low = Math.min(box.low, y);
    box.high = Math.max(box.high, y);
  }
  return { ...box, width: box.right - box.left, height: box.high - box.low };
}

const frameOf = (shapes) => shapes.flatMap((shape) => shape.frame);

/** Albers's equal-area cone, true at a sixth of the way in from the top and the bottom. */
function albers({ left, width, low, high, height }) {
  const [south, north] = [low + height / 6, high - height / 6].map((y) => Math.sin(y * RADIANS));
  // On the equator the cone would be a cylinder, which the formula cannot draw.
  const n = (south + north) / 2 || 1e-3;
  return ([longitude, latitude]) => {
    const radius = Math.sqrt(1 + south * north - 2 * n * Math.sin(latitude * RADIANS)) / n;
    const angle = n * (longitude - left - width / 2) * RADIANS;
    return [radius * Math.sin(angle), radius * Math.cos(angle)];
  };
}

const areNear = (a, b) =>
  Math.max(a.left - b.right, b.left - a.right, a.low - b.high, b.low - a.high) < WIDEST_GAP;

/** The shapes of states that are near one another, the group with most shapes first. */
export function panelsOf(shapes) {
  let groups = [];
  for (const state of new Set(shapes.map((shape) => shape.state))) {
    const own = shapes.filter((shape) => shape.state === state);
    const box = boxOf(frameOf(own));
    const near = groups.filter((group) => group.some((other) => areNear(box, other.box)));
    groups = [...groups.filter((group) => !near.includes(group)), [...near.flat(), { own, box }]];
  }
  return groups
    .map((group) => {
      const members = group.flatMap(({ own }) => own);
      const project = albers(boxOf(frameOf(members)));
      return { shapes: members, project, box: boxOf(frameOf(members).map(project)) };
    })
    .sort((a, b) => b.shapes.length - a.shapes.length);
}

/** Gives each panel its `cell` on the page and `place(point)`. The first is on top of the others. */
export function arrange([main, ...lesser], width, greatestHeight) {
  const top = Math.min(greatestHeight, (width * main.box.height) / main.box.width);
  const below = CAPTION_HEIGHT + LESSER_HEIGHT * Math.max(top, width / 2);
  const across = Math.min(width / lesser.length, 1.7 * below);
  const panels = [
    fit(main, { x: 0, y: 0, width, height: top }),
    ...lesser.map((panel, index) =>
      fit(
        panel,
        { x: index * across, y: top + PANEL_GAP, width: across - PANEL_GAP, height: below },
        CAPTION_HEIGHT,
      ),
    ),
  ];
  return { panels, height: lesser.length ? top + PANEL_GAP + below : top };
}

function fit(panel, cell, headroom = 0) {
  const { box, project } = panel;
  const scale = Math.min((cell.width - 6) / box.width, (cell.height - headroom - 6) / box.height);
  function place(point) {
    const [x, y] = project(point);
    return [
      cell.x + cell.width / 2 + (x - box.left - box.width / 2) * scale,
      cell.y + (cell.height + headroom) / 2 + (y - box.low - box.height / 2) * scale,
    ];
  }
  return { ...panel, cell, place };
}
