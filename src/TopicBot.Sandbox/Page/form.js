import { make, whileBusy } from "./dom.js";
import { world } from "./state.js";

const largestFileMegabytes = 20;

/** Opens a form, which stays open as it was filled in until `send(entries)` gives a screen for `show`. */
export function showForm({ title, fields, submit }, send, show) {
  const problem = make("p", { id: "problem", role: "alert" });
  const form = make("form", { autocomplete: "off", onsubmit },
    make("h2", { id: "form-title" }, title),
    make("div", { class: "fields" }, fields.map(drawField)),
    make("footer", {},
      make("button", { type: "button", class: "button", onclick: () => dialog.close() }, "Cancel"),
      make("button", { class: "button primary" }, submit)));
  const dialog = make("dialog", { "aria-labelledby": "form-title", onclose: () => dialog.remove() }, form);
  document.body.append(dialog);
  dialog.showModal();

  function onsubmit(event) {
    event.preventDefault();
    whileBusy(form, async () => {
      const reply = await send(await readEntries(fields, new FormData(form)));
      if (reply.type === "rejection") {
        complain(reply.problem, reply.field);
      } else {
        dialog.close();
        await show(reply);
      }
    }, complain);
  }

  function complain(text, fieldName) {
    form.querySelector("[aria-invalid]")?.removeAttribute("aria-invalid");
    const control = form.querySelector(`[name="${fieldName}"]`);
    control?.setAttribute("aria-invalid", "true");
    control?.focus();
    problem.textContent = text;
    (control?.closest(".field") ?? form.querySelector(".fields")).append(problem);
    problem.scrollIntoView({ block: "nearest" });
  }
}

function drawField(field) {
  const id = `field-${field.name}`;
  const label = [field.label, !field.required && make("small", {}, " optional")];
  const hint = field.hint && make("p", { id: `${id}-hint`, class: "note" }, field.hint);
  return field.kind === "people"
    ? make("fieldset", { class: "field" }, make("legend", {}, label), hint, drawPeople(field.name))
    : make("div", { class: "field" }, make("label", { for: id }, label), hint, drawControl(field, id));
}

function drawControl({ name, kind, required, example, value, choices }, id) {
  const common = { id, name, required, "aria-describedby": `${id}-hint problem` };
  const drawSelect = options => make("select", common,
    !value && make("option", { value: "" }, "Choose…"),
    options.map(option => make("option", { value: option.value, selected: option.value === value }, option.label)));

  switch (kind) {
    case "lines":
      return make("textarea", { ...common, rows: 6, placeholder: example }, value);
    case "choice":
      return drawSelect(choices);
    case "group":
      return drawSelect(world.roles.map(role => ({ value: role.id, label: role.name })));
    case "file":
      return make("input", { ...common, type: "file" });
    default:
      return make("input", { ...common, value, placeholder: example });
  }
}

const drawPeople = name => make("div", { class: "choices" }, world.people.map(person =>
  make("label", { class: "choice" }, make("input", { type: "checkbox", name, value: person.id }), person.name)));

async function readEntries(fields, data) {
  const entries = await Promise.all(fields.map(async ({ name, kind }) => [name, await readEntry(kind, data.getAll(name))]));
  return Object.fromEntries(entries.filter(([, entry]) => entry));
}

async function readEntry(kind, values) {
  const [value] = values;
  switch (kind) {
    case "people":
      return value && { people: values };
    case "group":
      return value && { role: value };
    case "file":
      return value.name && { file: { name: value.name, content: await readBase64(value) } };
    default:
      return value && { text: value };
  }
}

function readBase64(file) {
  if (file.size > largestFileMegabytes * 1e6) {
    throw new Error(`${file.name} is over ${largestFileMegabytes} MB, the most the sandbox takes. Choose a smaller file.`);
  }

  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split(",")[1] ?? "");
    reader.onerror = () => reject(new Error(`${file.name} could not be read. If it has changed, choose it again.`));
    reader.readAsDataURL(file);
  });
}
