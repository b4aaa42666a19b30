// The pointer and the keyboard on a map. It is one stop for Tab; arrows and letters move within it.

const DIRECTIONS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
// A step to the side counts this many times one in the arrow's direction.
const SIDEWAYS_COST = 2.5;

const positionOf = (link) => link.dataset.at.split(",").map(Number);

function nearestToward([dx, dy], from, links) {
  const [x, y] = positionOf(from);
  const costs = links.map((link) => {
    const [toX, toY] = positionOf(link);
    const ahead = (toX - x) * dx + (toY - y) * dy;
    const aside = Math.abs((toX - x) * dy - (toY - y) * dx);
    return ahead > 0 ? ahead + SIDEWAYS_COST * aside : Infinity;
  });
  const least = Math.min(...costs);
  return least < Infinity ? links[costs.indexOf(least)] : from;
}

function nextStartingWith(letter, from, links) {
  const after = links.indexOf(from) + 1;
  return [...links.slice(after), ...links.slice(0, after)].find((link) =>
    link.ariaLabel.toLowerCase().startsWith(letter.toLowerCase()),
  );
}

/** Outlines the county under the pointer or in focus, and names it in `readout`. */
export function followPointing(map, readout) {
  const links = [...map.querySelectorAll("a")];
  const hint = readout.dataset.hint;
  function point(link) {
    const outline = link?.querySelector("path").getAttribute("d");
    map.querySelector(".pointed").setAttribute("d", outline ?? "");
    readout.textContent = link?.ariaLabel ?? hint;
    readout.classList.toggle("named", Boolean(link));
  }
  point(null);
  map.onpointerover = (event) => point(event.target.closest("a"));
  map.onpointerleave = () => point(links.find((link) => link === document.activeElement));
  for (const link of links) {
    link.onfocus = () => {
      links.forEach((other) => other.setAttribute("tabindex", other === link ? 0 : -1));
      point(link);
    };
    link.onblur = () => point(null);
  }
  map.onkeydown = (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const next = DIRECTIONS[event.key]
      ? nearestToward(DIRECTIONS[event.key], event.target, links)
      : /^\p{L}$/u.test(event.key) && nextStartingWith(event.key, event.target, links);
    if (!next) return;
    event.preventDefault();
    next.focus();
  };
  return map;
}
