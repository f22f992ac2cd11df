// Has the working on a practice page marked while it is written. One request runs at a time, and a reply holds no input,
// so it cannot undo any typing.

import { showLines } from "./working.js";

const PAUSE_MILLIS = 300;
const TIMEOUT_MILLIS = 15_000;

const box = document.querySelector(".working-box[data-check]");
const input = box.querySelector("textarea");
const trouble = box.querySelector("[data-failed]");

let timer;
let sending = false;
let marked = bodyWith(input.defaultValue);

function bodyWith(text) {
  const fields = [...new FormData(input.form)].filter(([name]) => name === "csrf" || name === "number-format");
  return new URLSearchParams([...fields, [input.name, text]]).toString();
}

/** The server's own words, if it has refused for a reason that the learner can act on. */
async function reasonOf(reply) {
  return [423, 429].includes(reply?.status) && (await reply.json().catch(() => ({}))).detail;
}

async function send() {
  const body = bodyWith(input.value);
  if (sending || body === marked) {
    return;
  }
  sending = true;
  let reply;
  try {
    const options = { method: "POST", body: new URLSearchParams(body), headers: { Accept: "application/json" } };
    reply = await fetch(box.dataset.check, { ...options, signal: AbortSignal.timeout(TIMEOUT_MILLIS) });
    if (!reply.ok || reply.redirected) {
      throw new Error("The working was not marked");
    }
    showLines(box, await reply.text());
    marked = body;
    trouble.textContent = "";
  } catch {
    trouble.textContent = (await reasonOf(reply)) || trouble.dataset.failed;
  }
  sending = false;
  if (bodyWith(input.value) !== body) {
    sendIn(0);
  }
}

function sendIn(millis) {
  clearTimeout(timer);
  timer = setTimeout(send, millis);
}

input.addEventListener("input", ({ inputType }) => sendIn(inputType === "insertLineBreak" ? 0 : PAUSE_MILLIS));
input.addEventListener("blur", () => sendIn(0));
box.addEventListener("reread", () => sendIn(0));
input.form.addEventListener("submit", () => sendIn(0));
input.form.addEventListener("change", ({ target }) => target.name === "number-format" && sendIn(0));
