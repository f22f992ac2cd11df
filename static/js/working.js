// Looks after the places to write working on any page. The server sends something for every line, and this holds back
// what it says of a line that is still being typed, or that has changed since.

import { patch } from "./patch-page.js";

/** The most that a request has room for, once the text is encoded. */
const MAX_ENCODED_LENGTH = 56_000;
const MAX_ROWS = 12;

/** The textarea and the number of the line that is being typed in it, or null. */
let typing = null;
/** For each box, the number of the line that was finished last. */
const finished = new WeakMap();
let pointerDown = false;
const postponed = new Map();

function inputOf(box) {
  return box.querySelector("textarea");
}

function caretLine(input) {
  return input.value.slice(0, input.selectionStart).split("\n").length;
}

/** A verdict depends on the lines above it, so those after an unfinished line are held back too. */
function holdBack(box) {
  const input = inputOf(box);
  const lines = input.value.split("\n");
  let outdated = false;
  let said = "";
  for (const item of box.querySelectorAll(".as-read li")) {
    const number = Number(item.dataset.line);
    outdated ||= lines[number - 1]?.trim() !== item.dataset.typed.trim() || (typing?.input === input && number >= typing.line);
    item.classList.toggle("unfinished", outdated);
    const verdict = !outdated && finished.get(box) === number && item.querySelector(".verdict");
    if (verdict) {
      said = `Line ${number}: ${[...verdict.querySelectorAll("strong, .told")].map((part) => part.textContent).join(" ")}`;
    }
  }
  const status = box.querySelector(".working-said");
  if (status.textContent !== said) {
    status.textContent = said;
  }
}

function finishLine() {
  const box = typing?.input.closest(".working-box");
  if (box) {
    finished.set(box, typing.line);
    typing = null;
    holdBack(box);
  }
}

/** Text that no request could carry is cut where the student sees it, so that it cannot stop everything else from being sent. */
function cutIfTooLong(input) {
  const { longest, cut } = input.dataset;
  const fits = (text) => text.length <= longest && new URLSearchParams({ text }).toString().length <= MAX_ENCODED_LENGTH;
  if (!fits(input.value)) {
    let kept = [...input.value.slice(0, longest - cut.length - 2)].slice(0, -1);
    while (!fits(`${kept.join("")}\n${cut}`)) {
      kept = kept.slice(0, -100);
    }
    input.value = `${kept.join("")}\n${cut}`;
  }
}

function fitToText(input) {
  input.rows = Math.max(input.rows, Math.min(MAX_ROWS, input.value.split("\n").length + 1));
}

function onInput({ target, inputType }) {
  if (!target.matches(".working-box textarea")) {
    return;
  }
  cutIfTooLong(target);
  fitToText(target);
  const line = caretLine(target);
  if (typing?.input !== target || typing.line !== line) {
    finishLine();
  }
  const isEmptyLine = target.value.split("\n")[line - 1].trim() === "";
  typing = document.activeElement === target && !isEmptyLine && inputType !== "insertFromPaste" ? { input: target, line } : null;
  holdBack(target.closest(".working-box"));
}

/** Unfolds a box that a script has filled, as from the browser's storage or from another tab. */
function onFilled({ target }) {
  const box = target.closest(".working-box");
  if (box) {
    box.querySelector("details").open ||= inputOf(box).value.trim() !== "";
    fitToText(inputOf(box));
    holdBack(box);
  }
}

/**
 * Shows the lines that the server has sent as HTML. They change the height of the page, so that waits for the end of a
 * click, and whatever has the focus is kept in its place.
 */
export function showLines(box, html) {
  if (pointerDown) {
    postponed.set(box, html);
    return;
  }
  postponed.delete(box);
  const shown = box.querySelector(".as-read");
  const focused = document.activeElement;
  const before = focused.getBoundingClientRect().top;
  patch(shown, Object.assign(shown.cloneNode(), { innerHTML: html }), () => false);
  holdBack(box);
  document.dispatchEvent(new Event("math:added"));
  // The formulas are typeset before the next frame is drawn.
  requestAnimationFrame(() => {
    if (focused !== document.body && focused.isConnected && before > 0 && before < window.innerHeight) {
      window.scrollBy(0, focused.getBoundingClientRect().top - before);
    }
  });
}

function onPointerUp() {
  // The click comes after this event.
  setTimeout(() => {
    pointerDown = false;
    [...postponed].forEach(([box, html]) => showLines(box, html));
  });
}

document.addEventListener("input", onInput, true);
document.addEventListener("filled", onFilled, true);
document.addEventListener("reread", onFilled, true);
document.addEventListener("focusout", ({ target }) => target === typing?.input && finishLine());
for (const name of ["selectionchange", "keyup", "click"]) {
  document.addEventListener(name, () => typing && caretLine(typing.input) !== typing.line && finishLine(), true);
}
document.addEventListener("editor:shown", () => document.querySelectorAll(".working-box").forEach(holdBack));
document.addEventListener("pointerdown", () => (pointerDown = true), true);
for (const name of ["pointerup", "pointercancel", "contextmenu", "keydown"]) {
  document.addEventListener(name, onPointerUp, true);
}
