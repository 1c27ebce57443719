import { call, callWorkspace } from "./server.js";
import { tab, world } from "./state.js";

let commands;

/** The "/topics" may be left out, since there is no other command here. */
export const withoutSlash = line => line.replace(/^\s*(\/?topics\b|\/)?\s*/i, "");

/** Ways to go on from a typed line: each has a `label`, perhaps some `help`, and the whole `line` that it leads to. */
export async function suggest(line) {
  commands ??= await call("GET", "commands");
  const [, name, rest] = ("/topics".startsWith(line) ? "" : withoutSlash(line)).match(/^(\S*)(?:\s+(.*))?$/s);
  if (rest === undefined) {
    return commands
      .filter(command => command.name.startsWith(name.toLowerCase()))
      .map(command => ({ label: `/topics ${command.name}`, help: command.help, line: `/topics ${command.name} ` }));
  }

  const command = commands.find(each => each.name === name.toLowerCase());
  return command ? suggestOptions(command, rest, (fragment, text) => line.slice(0, line.length - fragment.length) + text) : [];
}

async function suggestOptions(command, rest, replace) {
  const [, name, fragment] = rest.match(/(?:^|\s)([a-z-]+):("[^"]*|[^\s"]*)$/) ?? [];
  const named = command.options.find(option => option.name === name);
  if (named) {
    const values = await valuesOf(command, named, fragment.replace(/^"/, ""));
    return values.map(({ label, value }) => ({ label, line: replace(fragment, `${quote(value)} `) }));
  }

  const [word] = rest.match(/\S*$/);
  const names = command.options
    .filter(option => option.name.startsWith(word) && !rest.includes(`${option.name}:`))
    .map(option => ({ label: `${option.name}:`, help: option.help, line: replace(word, `${option.name}:`) }));

  // The first option may go without its name, as in "rank A1 B2".
  const [first] = command.options;
  const unnamed = first && rest && !/[a-z]:/.test(rest) ? await valuesOf(command, first, rest) : [];
  return [...names, ...unnamed.map(({ label, value }) => ({ label, line: replace(rest, `${value} `) }))];
}

async function valuesOf(command, option, text) {
  if (option.hasSuggestions) {
    return callWorkspace("POST", `people/${tab.me}/suggestions`, { command: command.name, option: option.name, text });
  }

  const mentions = list => list.map(({ name }) => `@${name}`);
  const values = { flag: ["true", "false"], person: mentions(world.people), group: mentions(world.roles) }[option.kind];
  return (values ?? option.choices)
    .filter(value => value.toLowerCase().includes(text.toLowerCase()))
    .map(value => ({ label: value, value }));
}

const quote = value => /^[^@].*\s/.test(value) ? `"${value}"` : value;
