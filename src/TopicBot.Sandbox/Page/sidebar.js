import { byId, make, notify, reconcile, setText, whileBusy } from "./dom.js";
import { count, drawAvatar, formatMoment } from "./format.js";
import { call, callWorkspace } from "./server.js";
import { actAs, me, onChange, posts, refresh, startOver, tab, unread, update, world } from "./state.js";

export function setUpSidebar() {
  on("fill", "click", fillInClass);
  on("restart", "click", () => startOver());
  on("projects", "click", () => startOver("projects"));
  on("readings", "click", () => startOver("readings"));
  on("workshops", "click", () => startOver("workshops"));
  on("join", "submit", join);
  on("erase", "click", deleteNewestPost);
  on("posting", "change", box => callWorkspace("PUT", "posting", { on: box.checked }));
  on("accepting", "change", box => callWorkspace("PUT", `people/${tab.me}/direct`, { on: box.checked }));
  on("leaps", "click", button => button.value && advanceClock(Number(button.value)));
  onChange(draw);
}

export async function fillInClass() {
  const played = await callWorkspace("POST", "classmates");
  update({ filled: posts().length > 0 });
  notify(played > 0
    ? `${count(played, "student")} made their choices.`
    : "Nobody is left to fill in: everyone has chosen, or no round is open.");
}

function on(id, type, work) {
  byId(id).addEventListener(type, event => {
    event.preventDefault();
    closeDrawer();
    whileBusy(byId(id), async () => {
      await work(event.target);
      await refresh();
    });
  });
}

// On a narrow screen the sidebar covers the chat, where the effect of its controls shows.
const closeDrawer = () => byId("sidebar").togglePopover(false);

function draw() {
  reconcile(byId("people"), world.people.map(({ id, name, standing }) => ({ id, name, standing })), drawPerson);
  world.people.forEach((person, index) => {
    const button = byId("people").children[index];
    button.ariaPressed = `${person.id === tab.me}`;
    setText(button.querySelector(".badge"), `${unread(person.id) || ""}`);
  });

  setText(byId("now"), formatMoment(world.now));
  byId("posting").checked = world.botMayPost;
  byId("accepting").checked = me().acceptsDirect;
  byId("erase").disabled = posts().length === 0;
}

function drawPerson(person) {
  const onclick = () => {
    closeDrawer();
    actAs(person);
  };

  return make("button", { onclick },
    drawAvatar(person),
    make("bdi", {}, person.name),
    person.standing === "instructor" && make("small", {}, "instructor"),
    make("span", { class: "badge", title: "Unread direct messages" }));
}

async function advanceClock(hours) {
  const newest = world.messages.at(-1)?.id ?? "";
  await call("POST", "clock", { hours });
  await refresh();

  const sent = world.messages.filter(message => message.id > newest);
  const direct = sent.filter(message => message.to).length;
  const news = [[sent.length - direct, "post"], [direct, "direct message"]]
    .filter(([number]) => number > 0)
    .map(([number, noun]) => count(number, noun));
  notify(`It is now ${formatMoment(world.now)}. TopicBot sent ${news.join(" and ") || "nothing new"}.`);
}

async function join(form) {
  const person = await callWorkspace("POST", "people", { name: byId("newcomer").value.trim(), standing: "student" });
  form.reset();
  await refresh();
  actAs(person);
}

const deleteNewestPost = () => callWorkspace("DELETE", `messages/${posts().at(-1).id}`);
