import { byId, make, whileBusy } from "./dom.js";
import { suggest, withoutSlash } from "./suggest.js";
import { runCommand } from "./talk.js";

const line = byId("line");
const list = byId("suggestions");
let suggestions = [];
let active = -1;

export function setUpComposer() {
  byId("composer").addEventListener("submit", send);
  byId("slash").addEventListener("click", () => startTyping("/topics"));
  line.addEventListener("input", offer);
  line.addEventListener("keydown", navigate);
  line.addEventListener("blur", () => show([]));
  // A click on a suggestion must not take the focus, or the list would close under it.
  list.addEventListener("mousedown", event => event.preventDefault());
}

export const startTyping = command => accept({ line: `${command} ` });

function accept(suggestion) {
  line.value = suggestion.line;
  line.focus();
  offer();
}

async function offer() {
  const typed = line.value;
  const found = typed ? await suggest(typed).catch(() => []) : [];
  if (line.value === typed && document.activeElement === line) {
    show(found);
  }
}

function show(found) {
  suggestions = found;
  list.replaceChildren(...found.map((suggestion, index) =>
    make("li", { id: `suggestion-${index}`, role: "option", onclick: () => accept(suggestion) },
      make("strong", {}, suggestion.label), make("span", {}, suggestion.help))));
  list.hidden = found.length === 0;
  line.ariaExpanded = `${!list.hidden}`;
  highlight(-1);
}

function highlight(index) {
  active = index;
  [...list.children].forEach((item, position) => item.ariaSelected = `${position === index}`);
  line.setAttribute("aria-activedescendant", list.children[index]?.id ?? "");
  list.children[index]?.scrollIntoView({ block: "nearest" });
}

function navigate(event) {
  const chosen = suggestions[active];
  const completion = event.shiftKey ? null : chosen ?? (line.value.endsWith(" ") ? null : suggestions[0]);
  const action = {
    ArrowDown: () => highlight((active + 1) % suggestions.length),
    ArrowUp: () => highlight((active > 0 ? active : suggestions.length) - 1),
    Escape: () => show([]),
    Enter: chosen && (() => accept(chosen)),
    Tab: completion && (() => accept(completion)),
  }[event.key];

  if (action && !list.hidden && !event.isComposing) {
    event.preventDefault();
    action();
  }
}

function send(event) {
  event.preventDefault();
  const typed = line.value;
  whileBusy(event.currentTarget, async () => {
    show([]);
    await runCommand(withoutSlash(typed).trim() || "help");
    // Only now, so that a failure keeps what was typed.
    if (line.value === typed) {
      line.value = "";
      show([]);
    }
  });
}
