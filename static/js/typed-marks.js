// Lets a column of marks be typed with Enter and the arrow keys, and warns before typed marks are left unsaved.

const form = document.querySelector("#marks");
const boxes = [...document.querySelectorAll("#marks input[name^='mark-']")];
let saving = false;

boxes.forEach((box, index) => {
  box.addEventListener("keydown", (event) => {
    const step = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || event.isComposing) {
      return;
    }
    event.preventDefault();
    const next = boxes[index + step];
    if (next) {
      next.focus();
      next.select();
    } else if (step > 0) {
      form.querySelector("button")?.focus();
    }
  });
});

form?.addEventListener("submit", () => {
  saving = true;
});

window.addEventListener("pageshow", () => {
  saving = false;
});

// The hidden field before each box holds the stored mark.
window.addEventListener("beforeunload", (event) => {
  if (!saving && boxes.some((box) => box.value !== box.previousElementSibling.value)) {
    event.preventDefault();
  }
});
