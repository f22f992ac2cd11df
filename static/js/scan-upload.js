// Sends the chosen scans one file at a time, with progress, and keeps the counts up to date while the server reads them.

const POLL_MILLIS = 2000;
const BUSY_TRIES = 5;
const form = document.querySelector("#scan-upload");
let sending = false;
let nextLook;

const count = (number, word) => `${number} ${word}${number === 1 ? "" : "s"}`;

async function look() {
  clearTimeout(nextLook);
  try {
    const reply = await fetch(document.querySelector("#scan-status").dataset.address);
    const page = new DOMParser().parseFromString(await reply.text(), "text/html");
    const shown = document.querySelector("#scan-status");
    const fresh = page.querySelector("#scan-status");
    // Each copy has new tokens in its forms, so only the words are compared. An open question is not swept away.
    if (fresh && fresh.textContent !== shown.textContent && !shown.querySelector("details[open]")) {
      const focused = shown.contains(document.activeElement) && document.activeElement.textContent;
      shown.replaceWith(fresh);
      [...fresh.querySelectorAll("a, button, summary")].find((control) => control.textContent === focused)?.focus();
    }
  } catch {
    // The next look may get through.
  }
  lookLater();
}

function lookLater() {
  clearTimeout(nextLook);
  if (sending || document.querySelector("#scan-status").dataset.busy) {
    nextLook = setTimeout(look, POLL_MILLIS);
  }
}

/** Resolves to the finished request. Unlike fetch, it can tell how much has been sent. */
function post(file, batch, onProgress) {
  const body = new FormData();
  body.append("csrf", form.elements.csrf.value);
  body.append("batch", batch);
  body.append("files", file);
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open("POST", form.action);
    request.setRequestHeader("Accept", "application/json");
    request.responseType = "json";
    request.upload.onprogress = (event) => onProgress(event.loaded / event.total);
    request.onloadend = () => resolve(request);
    request.send(body);
  });
}

/** Resolves to the number of pages that were stored, or to why the file was not. */
async function send(file, batch, onProgress) {
  const maxBytes = Number(form.dataset.maxBytes);
  if (file.size > maxBytes) {
    return { refused: `${file.name}: A file may have up to ${maxBytes >> 20} MB. Scan the papers in smaller batches.` };
  }
  let reply = await post(file, batch, onProgress);
  for (let tries = 1; reply.status === 503 && tries < BUSY_TRIES; tries++) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLIS));
    reply = await post(file, batch, onProgress);
  }
  if (reply.response?.pages !== undefined) {
    return reply.response;
  }
  const cause =
    reply.response?.detail ??
    (reply.status === 413
      ? "It is larger than the site's proxy allows."
      : "No reply came, so it may not be stored. Upload it again; it will not be added twice.");
  return { refused: `${file.name}: ${cause}` };
}

async function sendAll(files) {
  const bar = form.querySelector("progress");
  const status = form.querySelector("[role=status]");
  const refusals = form.querySelector(".scan-refusals");
  const batch = String(1 + Math.floor(Math.random() * Number.MAX_SAFE_INTEGER));
  refusals.replaceChildren();
  Object.assign(bar, { hidden: false, value: 0, max: 1 + files.reduce((sum, file) => sum + file.size, 0) });
  let sent = 0;
  let stored = 0;
  let pages = 0;
  for (const [index, file] of files.entries()) {
    const which = `${file.name} (${index + 1} of ${files.length})`;
    status.textContent = `Sending ${which}`;
    const result = await send(file, batch, (share) => {
      bar.value = sent + share * file.size;
      if (share === 1) {
        status.textContent = `Storing ${which}`;
      }
    });
    sent += file.size;
    if (result.refused) {
      refusals.append(Object.assign(document.createElement("li"), { textContent: result.refused }));
    } else {
      stored++;
      pages += result.pages;
    }
  }
  bar.hidden = true;
  status.textContent =
    (stored > 0 ? `Stored ${count(stored, "file")} with ${count(pages, "page")}. ` : "") +
    (stored < files.length ? `${count(files.length - stored, "file")} not stored:` : "You need not keep this page open.");
}

form?.addEventListener("submit", async (event) => {
  event.preventDefault();
  if (sending) {
    return;
  }
  const input = form.elements.files;
  sending = input.disabled = true;
  lookLater();
  try {
    await sendAll([...input.files]);
    input.value = "";
  } finally {
    sending = input.disabled = false;
    look();
  }
});

addEventListener("beforeunload", (event) => {
  if (sending) {
    event.preventDefault();
  }
});

lookLater();
