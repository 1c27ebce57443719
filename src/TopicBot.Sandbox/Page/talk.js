import { showForm } from "./form.js";
import { timeZone } from "./format.js";
import { callWorkspace } from "./server.js";
import { keepAnswer, refresh, tab, world } from "./state.js";

/** Runs what follows "/topics" in a command. */
export const runCommand = text => talk({ typed: splitAtMentions(text) }, { typed: `/topics ${text}` });

/** Presses a button or uses a picker. `replaces` is the id of the message that holds it. */
export const useControl = (route, values, replaces) => talk({ click: route, values }, { replaces });

async function talk(act, origin) {
  const { me: person, direct } = tab;
  const send = body => callWorkspace("POST", `people/${person}/acts`, { ...body, direct, timeZone });
  const show = async screen => {
    const id = keepAnswer({ ...origin, person, direct, screen });
    dispatchEvent(new CustomEvent("answer", { detail: id }));
    await refresh();
  };

  const reply = await send(act);
  if (reply.type === "form") {
    showForm(reply, entries => send({ form: reply.route, entries }), show);
  } else {
    await show(reply);
  }
}

/** Does what a platform does to a typed line: "@Name" becomes the person or role of that name. */
function splitAtMentions(text) {
  const mentions = [
    ...world.people.map(person => ({ written: `@${person.name}`, entry: { people: [person.id] } })),
    ...world.roles.map(role => ({ written: `@${role.name}`, entry: { role: role.id } })),
  ].sort((one, other) => other.written.length - one.written.length);

  const pieces = [];
  let start = 0;
  for (const { index } of text.matchAll(/@/g)) {
    const mention = index >= start && mentions.find(({ written }) => text.startsWith(written, index));
    if (mention) {
      pieces.push({ text: text.slice(start, index) }, mention.entry);
      start = index + mention.written.length;
    }
  }

  return [...pieces, { text: text.slice(start) }].filter(piece => piece.text !== "");
}
