import { make } from "./dom.js";

const dayAndTime = { weekday: "short", day: "numeric", month: "short", hour: "numeric", minute: "2-digit" };

export const timeZone = Intl.DateTimeFormat().resolvedOptions().timeZone;

export const formatMoment = instant => new Date(instant).toLocaleString(undefined, dayAndTime);

export const drawMoment = instant =>
  make("time", { datetime: instant, title: new Date(instant).toLocaleString() }, formatMoment(instant));

export const count = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;

export function drawAvatar({ id, name }) {
  const initials = name.split(/\s+/).map(word => word.match(/\p{L}/u)?.[0] ?? "").slice(0, 2).join("");
  const avatar = make("span", { class: "avatar", "aria-hidden": "true" }, initials.toUpperCase() || "?");
  // The golden angle keeps neighbours' colours far apart.
  avatar.style.setProperty("--hue", Number(id) * 137.5 % 360);
  return avatar;
}
