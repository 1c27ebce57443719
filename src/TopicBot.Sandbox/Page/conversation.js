import { startTyping } from "./composer.js";
import { byId, make, reconcile, setText, whileBusy } from "./dom.js";
import { drawAvatar, drawMoment } from "./format.js";
import { drawScreen } from "./screen.js";
import { directMessages, me, onChange, posts, tab, unread, update } from "./state.js";
import { useControl } from "./talk.js";

const log = byId("messages");
let shownView;

/** Which control was used last, so that the keyboard can carry on from the same one in the answer. */
let lastUsed;

export function setUpConversation() {
  byId("channel").addEventListener("click", () => update({ direct: false }));
  byId("direct").addEventListener("click", () => update({ direct: true }));
  addEventListener("answer", ({ detail: id }) => attendTo(byId(`message-${id}`)));
  onChange(drawHeader);
  onChange(drawLog);
}

function drawHeader() {
  byId("channel").ariaCurrent = tab.direct ? null : "page";
  byId("direct").ariaCurrent = tab.direct ? "page" : null;
  setText(byId("unread"), `${unread(tab.me) || ""}`);
  byId("me").ariaLabel = `Acting as ${me().name}. Change who you are, the clock and more`;
  reconcile(byId("me"), [me()], person => make("span", {}, drawAvatar(person), make("bdi", {}, person.name)));
}

function drawLog() {
  const shared = tab.direct ? directMessages(tab.me) : posts();
  const answers = tab.answers.filter(answer => answer.person === tab.me && answer.direct === tab.direct);
  // The sort is stable, so an answer stays below the message that it came after.
  const messages = [...shared, ...answers].sort((one, other) => Number(one.after ?? one.id) - Number(other.after ?? other.id));

  const view = `${tab.me} ${tab.direct}`;
  const follows = view !== shownView || log.scrollHeight - log.scrollTop - log.clientHeight < 60;
  shownView = view;
  log.dataset.empty = tab.direct ? "No direct messages yet. Reminders arrive here." : "Nothing has been posted yet.";
  const height = log.scrollHeight;
  reconcile(log, messages.map(message => ({ ...message, view })), drawMessage);
  if (follows && log.scrollHeight !== height) {
    log.scrollTop = log.scrollHeight;
  }
}

function drawMessage({ id, at, screen, person, typed, pinged }) {
  const use = (route, values, which) => whileBusy(card, () => {
    lastUsed = which;
    return useControl(route, values, id);
  });

  const kind = person ? "private" : pinged.includes(tab.me) ? "pinged" : "";
  const card = make("div", { class: `card ${kind}`, tabindex: "-1" }, drawScreen(screen, { use, type: startTyping }));
  return make("article", { id: `message-${id}` },
    typed && make("p", { class: "typed" }, drawAvatar(me()), make("code", {}, typed)),
    make("img", { src: "icon.svg", alt: "" }),
    make("header", {}, make("strong", {}, "TopicBot"), drawMoment(at), person && make("span", {}, "Only you can see this")),
    card);
}

/** Brings an answer into view and, unless the person is typing, puts the focus where they left off. */
function attendTo(message) {
  if (message && document.activeElement !== byId("line")) {
    const picker = message.querySelectorAll(".picker")[lastUsed?.position];
    const button = [...message.querySelectorAll(".actions button")].find(each => each.textContent === lastUsed?.label);
    const stillChoosing = picker?.querySelector("button.choice");
    picker?.toggleAttribute("open", Boolean(stillChoosing));
    (stillChoosing ?? button ?? message.querySelector(".card")).focus({ preventScroll: true });
  }

  lastUsed = null;
  const tooTall = message?.offsetHeight > log.clientHeight && !message.querySelector(".picker[open]");
  message?.scrollIntoView({ block: tooTall ? "start" : "end" });
}
