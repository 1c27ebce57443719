import { make } from "./dom.js";

/** A list that opens in place. A native select would send its first choice at the first press of an arrow key. */
export function drawPicker({ prompt, choices, several }, choose) {
  // The second half of a double click would land on the next screen's list.
  const chooseOnce = (click, value) => click.detail > 1 || choose([value]);
  const drawChoice = ({ value, label }) => several
    ? make("label", { class: "choice" }, make("input", { type: "checkbox", value }), label)
    : make("button", { class: "choice", onclick: click => chooseOnce(click, value) }, label);

  const list = make("div", { class: "choices" }, choices.map((choice, index) => [
    choice.group !== choices[index - 1]?.group && choice.group && make("h5", {}, choice.group),
    drawChoice(choice),
  ]));

  const sendTicked = () => {
    const values = [...list.querySelectorAll(":checked")].map(box => box.value);
    return values.length > 0 ? choose(values) : list.querySelector("input").focus();
  };

  return make("details", { class: "picker", onkeydown: navigate },
    make("summary", { onclick: reveal }, prompt),
    list,
    several && make("button", { class: "button primary", onclick: sendTicked }, "Send the ticked ones"));
}

function reveal({ currentTarget: summary }) {
  requestAnimationFrame(() => summary.parentElement.scrollIntoView({ block: "nearest" }));
}

function navigate(event) {
  const picker = event.currentTarget;
  const stops = [...picker.querySelectorAll("summary, button, input")];
  const here = stops.indexOf(event.target);
  const target = { ArrowDown: here + 1, ArrowUp: here - 1, Home: 1, End: stops.length - 1, Escape: 0 }[event.key];
  if (target !== undefined) {
    event.preventDefault();
    picker.open = event.key !== "Escape";
    stops[target]?.focus();
  }
}
