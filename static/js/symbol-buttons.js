// Makes the buttons beside a formula or some working type at the caret of their field.

const WORD_END = /[\p{L}\d]$/u;
const WORD_START = /^[\p{L}]/u;

/** The text that takes the place of the selection. A function, a bracket, a slash or a power encloses what is selected. */
function replacement(typed, before, selected, after) {
  const lead = WORD_END.test(before) && WORD_START.test(typed) ? " " : "";
  if (selected && typed.endsWith("(")) {
    return `${lead}${typed}${selected})`;
  }
  if (selected && (typed === "/" || typed === "^")) {
    return `(${selected})${typed}`;
  }
  // Without the spaces, t_c and h would run together as t_ch.
  return lead + typed + (WORD_END.test(typed) && (typed.includes("_") || /^[\p{L}\d]/u.test(after)) ? " " : "");
}

function type(field, typed) {
  // A field that has never had the focus has its caret at the start.
  if (field !== document.activeElement && field.selectionEnd === 0) {
    field.setSelectionRange(field.value.length, field.value.length);
  }
  const { value, selectionStart: start, selectionEnd: end } = field;
  const text = replacement(typed, value.slice(0, start), value.slice(start, end), value.slice(end));
  field.focus({ preventScroll: true });
  // Only this command keeps the field's undo history, obeys its maximum length and scrolls to the caret.
  if (!document.execCommand("insertText", false, text)) {
    field.setRangeText(text, start, end, "end");
    field.dispatchEvent(new Event("input", { bubbles: true }));
  }
}

// The field must not lose the focus, or a phone would close its keyboard.
document.addEventListener("mousedown", (event) => {
  if (event.target.closest(".symbol-buttons")) {
    event.preventDefault();
  }
});

document.addEventListener("click", ({ target }) => {
  const button = target.closest(".symbol-buttons button");
  const field = button && document.getElementById(button.parentElement.dataset.for);
  if (field && !field.matches(":disabled, :read-only")) {
    type(field, button.dataset.typed);
  }
});

// Buttons that have been unfolded stay so. Folding them would move the page under the next tap.
document.addEventListener("focusin", ({ target }) => {
  document.querySelector(`.symbol-buttons[data-for="${CSS.escape(target.id)}"]`)?.classList.add("used");
});
