export const byId = id => document.getElementById(id);

/** Makes an element. Strings among the children become text nodes, which is why no user's text can become markup. */
export function make(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) {
      element.addEventListener(name.slice(2), value);
    } else if (value !== false && value != null) {
      element.setAttribute(name, value === true ? "" : value);
    }
  }

  element.append(...children.flat(Infinity).filter(Boolean));
  return element;
}

const drawnFrom = new WeakMap();

/** Gives the parent one child for each item. A child whose item is unchanged stays, with its focus and whatever is open in it. */
export function reconcile(parent, items, draw) {
  const existing = new Map([...parent.children].map(child => [drawnFrom.get(child), child]));
  const children = items.map(item => {
    const source = JSON.stringify(item);
    const child = existing.get(source) ?? draw(item);
    existing.delete(source);
    drawnFrom.set(child, source);
    return child;
  });

  existing.forEach(child => child.remove());
  children.forEach((child, index) => {
    if (parent.children[index] !== child) {
      parent.insertBefore(child, parent.children[index] ?? null);
    }
  });
}

/** Leaves equal text alone, so that a screen reader does not repeat it. */
export function setText(element, text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

let noticeTimer;

export function notify(text) {
  setText(byId("notice"), text);
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => setText(byId("notice"), ""), 6000);
}

/** Runs the work with the element marked as busy, which also swallows a double click. */
export async function whileBusy(element, work, onFailure = notify) {
  if (element.ariaBusy) {
    return;
  }

  // Whoever acts again has read the last notice, and it may lie over the answer.
  notify("");
  element.ariaBusy = "true";
  try {
    await work();
  } catch (error) {
    onFailure(error.message);
  } finally {
    element.ariaBusy = null;
  }
}
