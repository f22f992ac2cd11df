// Marking by keyboard. Each key presses the control that names it in aria-keyshortcuts.

import { keepDraft, showTotal } from "./marking-fields.js";

const RENEW_CLAIM_MS = 4 * 60 * 1000;

const form = document.querySelector("#marking");
const fields = form.querySelector(".marking-fields");
let renewed = Date.now();

document.querySelector("#restored").hidden = !keepDraft(fields, form.dataset.sent === "true");
showTotal(fields);

function pressEnter(event, typing) {
  const { target } = event;
  const command = event.ctrlKey || event.metaKey;
  if (!command && target.matches("a, button, summary, textarea")) {
    return;
  }
  event.preventDefault();
  // A key that is held down must not carry on into the next answer.
  if (!event.repeat) {
    form.querySelector(typing && target.closest(".rubric-editor") ? "#save-rubric" : "#save").click();
  }
}

function pressKey(event) {
  // The top row gives digits only with Shift on some keyboards, so there the key's place counts.
  const key = /^Digit\d$/.test(event.code) ? event.code.slice(-1) : event.key.toUpperCase();
  const control = [...form.querySelectorAll("[aria-keyshortcuts]")].find(
    (each) => each.getAttribute("aria-keyshortcuts") === key,
  );
  if (control && !event.repeat) {
    event.preventDefault();
    // A button or a link that had the focus would otherwise take the Enter that follows.
    const pressed = control.matches("a, button, summary, [type='checkbox']");
    control.focus({ preventScroll: pressed });
    if (pressed) {
      control.click();
    }
    if (control.matches("summary")) {
      control.blur();
      control.scrollIntoView({ block: "nearest" });
    }
  }
}

document.addEventListener("keydown", (event) => {
  const typing = event.target.matches("textarea, input:not([type='checkbox'])");
  if (event.isComposing || event.altKey) {
    return;
  }
  if (event.key === "Enter") {
    pressEnter(event, typing);
  } else if (event.key === "Escape" && typing) {
    event.target.blur();
  } else if (!typing && !event.ctrlKey && !event.metaKey) {
    pressKey(event);
  }
});

// Asking for the page renews the claim on its answer. A tab in which nothing happens lets the claim lapse.
for (const type of ["keydown", "pointerdown", "scroll"]) {
  document.addEventListener(type, () => {
    if (Date.now() - renewed > RENEW_CLAIM_MS && !form.dataset.leaving) {
      renewed = Date.now();
      fetch(form.action, { method: "HEAD" }).catch(() => (renewed = 0));
    }
  });
}
form.addEventListener("submit", () => (form.dataset.leaving = "true"));
