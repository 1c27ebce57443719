import { byId, make, reconcile, setText, whileBusy } from "./dom.js";
import { fillInClass } from "./sidebar.js";
import { actAs, instructor, me, onChange, posts, refresh, tab, world } from "./state.js";
import { runCommand } from "./talk.js";

const stages = [1, 2, 3, 4];

export function setUpTour() {
  byId("next").addEventListener("click", () => whileBusy(byId("tour"), async () => {
    await currentStep().action.run();
    await refresh();
  }));
  onChange(draw);
}

function draw() {
  const { stage, advice, action, press } = currentStep();
  reconcile(byId("progress"), stages.map(number => ({ number, done: number < stage, now: number === stage })),
    ({ number, done, now }) => make("span", { class: now && "now" }, done ? "✓" : `${number}`));
  setText(byId("advice"), advice);
  setText(byId("next"), action?.label ?? "");
  byId("next").hidden = !action;

  const buttons = [...document.querySelectorAll(".actions button")];
  const target = buttons.findLast(button => button.textContent === press);
  buttons.forEach(button => button.classList.toggle("suggested", button === target));
}

/** The step follows from what has happened, so the tour keeps up with someone who goes their own way. */
function currentStep() {
  const teaching = me().standing === "instructor";
  const student = world.people.find(person => person.standing === "student");
  const beStudent = student && { label: "Be a student", run: () => actAs(student) };
  const studentHasActed = tab.answers.some(answer => answer.person !== instructor().id);

  if (posts().some(post => offers(post, "My result"))) {
    return teaching
      ? { stage: 5, advice: "Announced. Each student can now see their own result, and why.", action: beStudent }
      : { stage: 5, advice: "That is a whole round. Press “My result”, or type /topics to see what else there is." };
  }

  if (posts().length === 0) {
    return teaching && isOnOffer("Post the menu")
      ? { stage: 1, advice: "You teach this course, and its topics are ready. Press “Post the menu”.", press: "Post the menu" }
      : { stage: 1, advice: "The instructor starts by posting the menu.", action: instruct("open", "Run /topics open") };
  }

  if (tab.filled || !posts().some(post => offers(post, "Rank topics"))) {
    return teaching && isOnOffer("Announce")
      ? { stage: 4, advice: "Only you see this preview. Press “Announce” to tell the class.", press: "Announce" }
      : { stage: 4, advice: "The choices are in. Time to assign.", action: instruct("solve", "Solve as the instructor") };
  }

  if (studentHasActed) {
    const action = { label: "Fill in the rest", run: fillInClass };
    return { stage: 3, advice: "Pick a few topics. Then let the sandbox choose for the rest of the class.", action };
  }

  return teaching
    ? { stage: 2, advice: "The menu is up. Now see it as the class does.", action: beStudent }
    : { stage: 2, advice: "You are a student now. Press “Rank topics” under the menu.", press: "Rank topics" };
}

const offers = (message, label) => message?.screen.buttons.some(button => button.label === label);

const isOnOffer = label => offers(tab.answers.findLast(answer => answer.person === tab.me), label);

const instruct = (command, label) => ({
  label,
  run() {
    actAs(instructor());
    return runCommand(command);
  },
});
