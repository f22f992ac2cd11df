// Uploads and removes the pages of the written answers of an attempt. The text is saved apart from them, like any other
// answer, so neither can undo the other.

import { shrink } from "./shrink-photo.js";

const MAX_FILE_BYTES = 20 << 20;
const FEW_CHARACTERS = 300;
// An upload is given up when nothing has moved for this many milliseconds.
const STALL = 150_000;

const form = document.querySelector("#attempt");
const address = form?.getAttribute("action");

let queue = Promise.resolve();
let waiting = 0;
let afterUploads = null;

/** A failure that may pass, so that sending the file again is worth offering. */
class PassingError extends Error {}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function post(path, body, progress) {
  return new Promise((resolve, reject) => {
    const request = Object.assign(new XMLHttpRequest(), { responseType: "json" });
    let stall = setTimeout(() => request.abort(), STALL);
    request.upload.onprogress = ({ loaded, total }) => {
      clearTimeout(stall);
      stall = setTimeout(() => request.abort(), STALL);
      progress?.(loaded / total);
    };
    request.onloadend = () => {
      clearTimeout(stall);
      return request.status ? resolve(request) : reject(new PassingError("There is no connection."));
    };
    body.set("csrf", form.elements.csrf.value);
    body.set("sitting", form.elements.sitting.value);
    request.open("POST", path);
    request.setRequestHeader("Accept", "application/json");
    request.send(body);
  });
}

/** After a new sign-in the page's CSRF token is out of date, so it fetches the new one and posts again. */
async function send(path, body, progress) {
  let reply = await post(path, body, progress);
  if (reply.status === 403) {
    const state = await fetch(`${address}/state`, { headers: { Accept: "application/json" } });
    form.elements.csrf.value = (await state.json()).csrf;
    reply = await post(path, body, progress);
  }
  if (reply.status === 401) {
    throw new PassingError("You are signed out. Sign in again in another tab, and leave this one open.");
  }
  if (reply.status >= 500 || (reply.status === 200 && !reply.response)) {
    throw new PassingError(reply.status === 503 ? "The server is busy." : "The server failed.");
  }
  if (reply.status !== 200) {
    throw new Error(reply.response?.detail ?? "The server refused it. It may be too large.");
  }
  return reply.response;
}

/** Runs one change after another, so that pages keep the order in which they were chosen. */
function enqueue(work) {
  waiting++;
  queue = queue.then(work).then((succeeded) => {
    afterUploads = succeeded ? afterUploads : null;
    if (--waiting === 0) {
      form.dispatchEvent(new Event("saved-elsewhere"));
      afterUploads?.();
      afterUploads = null;
    }
  });
}

class Pages {
  constructor(root) {
    this.root = root;
    this.path = `${address}/pages/${root.dataset.place}`;
    this.field = root.querySelector("input");
    this.button = root.querySelector(".adding button");
    this.outcome = root.querySelector(".outcome");
    const accept = "image/jpeg,image/png,application/pdf";
    const chooser = element("input", { type: "file", multiple: true, hidden: true, accept });
    root.append(chooser);
    // Choosing a file is not typing, so it must not make this tab's text count as the newest.
    chooser.addEventListener("input", (event) => event.stopPropagation());
    chooser.addEventListener("change", () => {
      this.outcome.replaceChildren();
      [...chooser.files].forEach((file) => enqueue(() => this.upload(file)));
      chooser.value = "";
    });
    this.button?.setAttribute("type", "button");
    this.button?.addEventListener("click", () => chooser.click());
    this.field.addEventListener("filled", () => this.show());
    this.show();
  }

  show(files = this.field.value.split(" ").filter(Boolean)) {
    this.field.value = files.join(" ");
    const list = this.root.querySelector(".sheets");
    const shown = new Map([...list.children].map((item) => [item.dataset.file, item.querySelector("a")]));
    list.replaceChildren(...files.map((file, index) => this.item(file, index + 1, shown.get(file))));
  }

  item(file, number, existing) {
    const href = address.replace(/work\/\d+$/, `answer-files/${file}`);
    const link = existing ?? element("a", { href, target: "_blank", title: "Open at full size" }, element("img", { src: href }));
    link.querySelector("img").alt = `Page ${number}`;
    const remove = element("button", { type: "button", className: "button", ariaLabel: `Remove page ${number}` }, "Remove");
    // The next page moves under the pointer, and the second click of a double click must not remove that too.
    remove.addEventListener("click", (event) => event.detail > 1 || enqueue(() => this.remove(file)));
    const item = element("li", {}, link, remove);
    item.dataset.file = file;
    return item;
  }

  say(words, trouble = false, ...more) {
    this.outcome.querySelectorAll("p:not(.trouble)").forEach((line) => line.remove());
    this.outcome.append(element("p", { className: trouble ? "trouble" : "" }, words, ...more));
  }

  async upload(file) {
    const bar = Object.assign(this.root.querySelector("progress"), { hidden: false, value: 0 });
    this.say(`Uploading ${file.name}…`);
    try {
      const content = await shrink(file);
      if (content.size > MAX_FILE_BYTES) {
        throw new Error(`The file is larger than ${MAX_FILE_BYTES >> 20} MB. Send its pages one at a time.`);
      }
      const body = new FormData();
      body.set("file", content, "page");
      const reply = await send(this.path, body, (share) => (share < 1 ? (bar.value = share) : bar.removeAttribute("value")));
      this.show(reply.files);
      this.say(`${file.name}: ${reply.detail}`, reply.late);
      return !reply.late;
    } catch (error) {
      const again = element("button", { type: "button", className: "button" }, "Try again");
      again.addEventListener("click", () => {
        again.parentElement.remove();
        enqueue(() => this.upload(file));
      });
      this.say(`${file.name} was not added. ${error.message} `, true, error instanceof PassingError ? again : "");
      return false;
    } finally {
      bar.hidden = true;
    }
  }

  async remove(file) {
    this.outcome.replaceChildren();
    try {
      const reply = await send(`${this.path}/remove`, new URLSearchParams({ file }));
      this.show(reply.files);
      this.say(reply.detail);
      this.button?.focus();
      return true;
    } catch (error) {
      this.say(`The page was not removed. ${error.message}`, true);
      return false;
    }
  }
}

/** A browser cuts a pasted text at the limit without a word, so the room that is left is shown when it runs short. */
function showRoom(area) {
  const left = area.maxLength - area.value.length;
  const words = left > 0 ? `Room for ${left} more characters.` : `The box is full: it takes ${area.maxLength} characters.`;
  area.nextElementSibling.textContent = left < FEW_CHARACTERS ? words : "";
}

/** Submitting ends an exam, so it waits for the uploads that are on their way, and is dropped if one fails. */
function holdSubmission(event) {
  const button = event.submitter;
  if (waiting > 0 && button?.name === "submit") {
    event.preventDefault();
    event.stopPropagation();
    afterUploads = () => form.requestSubmit(button);
    const note = form.querySelector("#blanks");
    note.textContent = "Waiting for your uploads. The exam is submitted only if they all arrive.";
    queue.then(() => (note.textContent = form.querySelector(".outcome .trouble") ? "A file was not added. Look at its question before you submit." : ""));
  }
}

if (form) {
  form.querySelectorAll(".written .uploads").forEach((root) => new Pages(root));
  form.querySelectorAll(".written textarea").forEach((area) => area.addEventListener("input", () => showRoom(area)));
  document.addEventListener("submit", holdSubmission, true);
  window.addEventListener("beforeunload", (event) => waiting === 0 || event.preventDefault());
}
