// Controls above a chart. Each gives its element and its current value.
import { build } from "data";
import { el } from "dom";

export function yearSlider(name = "Year", first = build.launch_year) {
  const input = el("input", {
    type: "range",
    min: first,
    max: build.end_year,
    value: build.end_year,
    "aria-label": name,
    oninput: () => (output.textContent = input.value),
  });
  const output = el("output", input.value);
  return { element: el("label.slider", name, input, output), value: () => Number(input.value) };
}

let groups = 0;

/** Radio buttons for `options`, each with a `name`. With one option there is nothing to show. */
export function choice(legend, options) {
  const name = `choice-${groups++}`;
  const inputs = options.map((_, index) =>
    el("input", { type: "radio", name, checked: index ? null : "" }),
  );
  const labels = options.map((option, index) => el("label", inputs[index], option.name));
  return {
    element:
      options.length > 1 && el("div.choice", { role: "radiogroup", "aria-label": legend }, labels),
    value: () => options[inputs.findIndex((input) => input.checked)],
  };
}
