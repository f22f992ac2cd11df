// Marks a scanned answer from the keyboard. A key settles the box that has the focus and moves on, and the last one saves.

const form = document.querySelector("#box-marking");
const working = form.querySelector("#working");
const save = form.querySelector("#save");
const boxes = [...form.querySelectorAll(".scanned-box")];
const lines = [...form.querySelectorAll("#working-lines [type='checkbox']")];
const fieldOf = (box) => box.querySelector(".box-text :is(input, textarea)");
const choiceOf = (box) => box.querySelector("[type='radio']:checked").value;
const isSettled = (box) => choiceOf(box) !== "typed" || fieldOf(box).value.trim() !== "";
const isUntouched = (field) => field.selectionStart === 0 && field.selectionEnd === field.value.length;
let unsaved = form.dataset.sent === "true";
let leaving = false;
let lastBox = boxes[0];

function choose(box, choice) {
  box.querySelector(`[type='radio'][value='${choice}']`).checked = true;
  if (choice !== "typed") {
    fieldOf(box).value = "";
  }
  unsaved = true;
}

function focusOn(box) {
  fieldOf(box).focus();
  fieldOf(box).select();
}

function focusOnLines() {
  working.open = true;
  lines[0].focus();
}

/** Digits are answers while a box has the focus, so the rubric's lines take the focus when the working is asked for. */
function toggleWorking(event) {
  if (lines.length > 0 && lastBox && !lines.includes(event.target)) {
    focusOnLines();
    return;
  }
  working.open = !working.open;
  if (lines.includes(event.target) && lastBox) {
    focusOn(lastBox);
  }
}

function onKeyInLines(event) {
  const line = /^[1-9]$/.test(event.key) && lines[event.key - 1];
  const missed = boxes.find((box) => box.dataset.open === "true" && !isSettled(box));
  const actions = {
    Enter: () => (missed ? focusOn(missed) : save && form.requestSubmit(save)),
    ArrowUp: () => lastBox && focusOn(lastBox),
    "#": () => lastBox?.querySelector(".box-method input")?.click(),
  };
  return line ? () => line.click() : actions[event.key];
}

/** Goes to the next box that needs a person. After the last it saves, unless the marker has more to look at. */
function moveOn(box, byEnter) {
  const open = boxes.filter((each) => each.dataset.open === "true");
  const next = (open.length > 0 ? open : boxes).find((each) => boxes.indexOf(each) > boxes.indexOf(box));
  const missed = open.find((each) => !isSettled(each));
  const mayEarnMethodMarks = form.dataset.methodMarks === "true" && open.some((each) => choiceOf(each) !== "key");
  if (next ?? missed) {
    focusOn(next ?? missed);
  } else if (lines.length > 0) {
    focusOnLines();
  } else if (mayEarnMethodMarks && !working.open) {
    working.open = true;
  } else if (byEnter || !working.open) {
    form.requestSubmit(save);
  }
}

function onKeyInBox(event, box) {
  const field = fieldOf(box);
  const choice = { "=": "key", "+": "key", "/": "blank" }[event.key];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const isLine = event.target.tagName === "INPUT";
  if (choice && (event.target !== field || isUntouched(field))) {
    return () => {
      choose(box, choice);
      moveOn(box, false);
    };
  }
  if (event.key === "#" && box.querySelector(".box-method")) {
    return () => box.querySelector(".box-method input").click();
  }
  if (event.key === "Enter" && isLine) {
    return () => moveOn(box, true);
  }
  const neighbour = step && isLine && event.target === field ? boxes[boxes.indexOf(box) + step] : undefined;
  if (step === 1 && isLine && event.target === field && !neighbour && lines.length > 0) {
    return focusOnLines;
  }
  return neighbour && (() => focusOn(neighbour));
}

function actionFor(event) {
  if (event.ctrlKey && !event.altKey) {
    return event.key === "Enter" && (() => form.requestSubmit(save));
  }
  const box = event.target.closest(".scanned-box");
  if (event.metaKey || (event.target.matches("textarea") && !(box && isUntouched(event.target)))) {
    return undefined;
  }
  const actions = {
    "?": () => toggleWorking(event),
    PageUp: () => form.querySelector("#back")?.click(),
    PageDown: () => form.querySelector("#skip").click(),
  };
  return actions[event.key] ?? (lines.includes(event.target) ? onKeyInLines(event) : box && onKeyInBox(event, box));
}

document.addEventListener("keydown", (event) => {
  const action = !event.isComposing && actionFor(event);
  if (action) {
    event.preventDefault();
    // A key that is held down must not mark papers that no one has seen.
    if (!event.repeat && !leaving) {
      action();
    }
  }
});
for (const box of boxes) {
  box.addEventListener("focusin", () => (lastBox = box));
  fieldOf(box).addEventListener("input", () => choose(box, "typed"));
  for (const radio of box.querySelectorAll("[type='radio']")) {
    radio.addEventListener("change", () => choose(box, radio.value));
  }
}
working.addEventListener("toggle", () => working.open && working.scrollIntoView({ block: "nearest" }));
form.addEventListener("input", () => (unsaved = true));
form.addEventListener("submit", () => {
  leaving = true;
  // If the form never arrives, the keys work again.
  setTimeout(() => (leaving = false), 3000);
});
window.addEventListener("beforeunload", (event) => unsaved && !leaving && event.preventDefault());
form.querySelector("[autofocus]")?.select();
form.querySelector("#box-keys").hidden = false;
