import { make } from "./dom.js";
import { count, drawMoment } from "./format.js";
import { drawPicker } from "./picker.js";

/**
 * Draws what one message shows. A button or a picker calls `use(route, values, which)`, with its label or its position as
 * `which`. The name of a command calls `type(command)`.
 */
export function drawScreen({ body, pickers, buttons, files }, { use, type }) {
  const drawText = spans => spans.map(span => drawSpan(span, type));
  const drawButton = ({ label, route, style }) =>
    make("button", { class: `button ${style}`, onclick: () => use(route, [], { label }) }, label);
  return [
    gatherListings(body).map(block => drawBlock(block, drawText)),
    pickers.map((picker, position) => drawPicker(picker, values => use(picker.route, values, { position }))),
    files.map(drawFile),
    buttons.length > 0 && make("div", { class: "actions" }, buttons.map(drawButton)),
  ];
}

/** Captioned lists that follow one another, such as a menu's themes, can stand side by side. */
function gatherListings(blocks) {
  const gathered = [];
  for (const block of blocks) {
    if (!block.caption) {
      gathered.push(block);
    } else if (gathered.at(-1)?.type === "columns") {
      gathered.at(-1).blocks.push(block);
    } else {
      gathered.push({ type: "columns", blocks: [block] });
    }
  }

  return gathered;
}

function drawBlock(block, drawText) {
  switch (block.type) {
    case "heading":
      return make("h3", {}, drawText(block.text));
    case "columns":
      return make("div", { class: "columns" }, block.blocks.map(inner => drawBlock(inner, drawText)));
    case "listing":
      return make("div", { class: "listing" },
        block.caption && make("h4", {}, drawText(block.caption)),
        make("ul", { class: block.bulleted && "bulleted" }, block.items.map(item => make("li", {}, drawText(item)))));
    case "bars":
      return drawBars(block.rows);
    default:
      return make("p", { class: block.type }, drawText(block.text));
  }
}

function drawSpan({ type, text, address, at }, typeCommand) {
  switch (type) {
    case "bold":
      return make("strong", {}, text);
    case "code":
      return make("code", {}, text);
    case "link":
      return /^https?:/.test(address) ? make("a", { href: address, target: "_blank", rel: "noreferrer" }, text) : text;
    case "mention":
      return make("bdi", { class: "mention" }, text);
    case "moment":
      return drawMoment(at);
    case "command":
      return make("button", { class: "command", onclick: () => typeCommand(text) }, text);
    default:
      return text;
  }
}

function drawBars(rows) {
  const longest = Math.max(1, ...rows.map(row => row.count));
  return make("dl", { class: "bars" }, rows.map(row => {
    const bar = make("dd", {}, `${row.count}`);
    bar.style.setProperty("--share", row.count / longest);
    return [make("dt", {}, row.label), bar];
  }));
}

function drawFile({ name, content }) {
  const bytes = Uint8Array.from(atob(content), letter => letter.charCodeAt(0));
  const save = () => {
    // With no type of its own, a file is only ever saved, and never opened as a part of this site.
    const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
    make("a", { href, download: name }).click();
    URL.revokeObjectURL(href);
  };

  const size = bytes.length < 1000 ? count(bytes.length, "byte") : `${Math.round(bytes.length / 1000)} kB`;
  return make("button", { class: "file", onclick: save }, make("strong", {}, name), make("small", {}, `Download, ${size}`));
}
