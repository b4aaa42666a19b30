// Elements are made here, from text and never from markup, so that a name cannot become code.

/** `el("p.note", {title: "x"}, "text", child)`. Attributes are optional; empty children are skipped. */
export function el(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.classList.add(...classes);
  return filled(element, children[0]?.constructor === Object ? children.shift() : {}, children);
}

export const svg = (tag, attributes, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element[name] = value;
    else if (value != null) element.setAttribute(name, value);
  }
  element.append(...children.flat(Infinity).filter(Boolean));
  return element;
}

/** A paragraph of those sentences that are not empty. */
export const paragraph = (...sentences) => el("p", sentences.filter(Boolean).join(" "));

export const bullets = (items) =>
  el(
    "ul",
    items.filter(Boolean).map((item) => el("li", item)),
  );

export const withCommas = (items) => items.flatMap((item, index) => [index > 0 && ", ", item]);

export const folded = (summary, ...children) => el("details", el("summary", summary), children);
