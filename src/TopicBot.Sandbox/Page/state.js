import { timeZone } from "./format.js";
import { callWorkspace } from "./server.js";

const mostAnswersKept = 100;

/** What everyone shares, as the server last told it: the time, people, roles, posts and direct messages. */
export let world = { people: [], roles: [], messages: [] };

/** What belongs to this tab: who it acts as, where it looks, and the private answers it got. It outlives a reload. */
export let tab = JSON.parse(sessionStorage.getItem("tab")) ?? {};

export const me = () => world.people.find(person => person.id === tab.me);

export const instructor = () => world.people.find(person => person.standing === "instructor");

export const posts = () => world.messages.filter(message => !message.to);

export const directMessages = personId => world.messages.filter(message => message.to === personId);

export const unread = personId => directMessages(personId).filter(message => message.id > (tab.read[personId] ?? "")).length;

const listeners = [];

export const onChange = listener => listeners.push(listener);

export function update(changes = {}) {
  tab = { ...tab, ...changes };
  if (tab.direct) {
    tab.read[tab.me] = directMessages(tab.me).at(-1)?.id;
  }

  listeners.forEach(listener => listener());
}

addEventListener("pagehide", () => {
  // Files could outgrow the browser's storage, and asking again gives them back.
  const answers = tab.answers?.filter(answer => answer.screen.files.length === 0).slice(-mostAnswersKept);
  sessionStorage.setItem("tab", JSON.stringify({ ...tab, answers }));
});

export const actAs = person => update({ me: person.id, direct: false });

/** Adds a private answer below everything so far, or in the place of the answer with the id `replaces`. */
export function keepAnswer({ replaces, ...answer }) {
  const id = crypto.randomUUID();
  const isReplaced = old => old.id === replaces;
  update({
    answers: tab.answers.some(isReplaced)
      ? tab.answers.map(old => isReplaced(old) ? { ...old, id, screen: answer.screen } : old)
      : [...tab.answers, { ...answer, id, at: world.now, after: world.messages.at(-1)?.id ?? "" }],
  });
  return id;
}

let asked = 0;
let shown = 0;

/** Fetches the world anew. False while it holds no course. */
export async function refresh() {
  const number = ++asked;
  const latest = await callWorkspace("GET", "");
  if (latest.people.length > 0 && number > shown) {
    shown = number;
    world = latest;
    // Starting over, in any tab, brings new people.
    const course = world.people[0].id;
    update(tab.course === course && me() ? {} : { course, me: course, direct: false, answers: [], read: {}, filled: false });
  }

  return latest.people.length > 0;
}

export async function startOver(kind = "seminar") {
  const screen = await callWorkspace("POST", "example", { timeZone, kind });
  await refresh();
  update({ me: instructor().id, direct: false, answers: [], read: {}, filled: false });
  keepAnswer({ person: tab.me, direct: false, typed: "/topics new", screen });
}
