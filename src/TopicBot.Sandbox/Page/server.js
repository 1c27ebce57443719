/** Calls a route under /api/. A failure throws an error whose message is fit to show. */
export async function call(method, route, body) {
  const request = { method, headers: { "Content-Type": "application/json" }, body: JSON.stringify(body, wellFormed) };
  const response = await fetch(`/api/${route}`, request).catch(() => {
    throw new Error("The sandbox has stopped. Start it again, and this page will carry on.");
  });

  const text = await response.text();
  if (!response.ok) {
    throw new Error(text);
  }

  return text ? JSON.parse(text) : null;
}

/** Calls a route of the one workspace that the page shows. */
export const callWorkspace = (method, route, body) => call(method, `0/${route}`, body);

// Half an emoji, as a paste can leave behind, is not valid JSON to the server.
const wellFormed = (_, value) => typeof value === "string" ? value.toWellFormed() : value;
