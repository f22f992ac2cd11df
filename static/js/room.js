// Keeps the exam room's page up to date. It leaves the forms alone, and asks for nothing while it is out of sight.

import { patch } from "./patch-page.js";

// Times are in milliseconds.
const INTERVAL = 10_000;
const REQUEST_TIMEOUT = 15_000;

const { address } = document.querySelector("#room").dataset;
const stalled = document.querySelector("#stalled");
let busy = false;

/** Returns the name of what went wrong, if anything did. */
async function load() {
  const reply = await fetch(address, { redirect: "manual", signal: AbortSignal.timeout(REQUEST_TIMEOUT) });
  if (!reply.ok) {
    return reply.status === 401 || reply.type === "opaqueredirect" ? "signedOut" : "lost";
  }
  const fresh = new DOMParser().parseFromString(await reply.text(), "text/html").querySelector("#live");
  fresh.querySelector("#students").open = document.querySelector("#students").open;
  patch(document.querySelector("#live"), fresh, () => false);
  return "";
}

async function refresh() {
  if (busy || document.hidden) {
    return;
  }
  busy = true;
  const words = stalled.dataset[await load().catch(() => "lost")] ?? "";
  busy = false;
  if (stalled.textContent !== words) {
    stalled.textContent = words;
  }
}

setInterval(refresh, INTERVAL);
document.addEventListener("visibilitychange", refresh);
