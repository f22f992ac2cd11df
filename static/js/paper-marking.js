// Helps a marker to type in a paper. Enter and the arrow keys move between the boxes, and Enter in the last one saves.

const form = document.querySelector("#paper-answers");
const inputs = [...form.querySelectorAll("input[type='text'], .program textarea")];
const ticks = [...form.querySelectorAll(".method-tick input")];
let unsaved = false;

form.addEventListener("keydown", (event) => {
  // From a tick, the keys move on as they do from its box.
  const from = ticks.includes(event.target) ? form.elements[event.target.name.replace(/-method$/, "")] : event.target;
  // The marks for whole questions are a list of their own, so Enter saves after the last of either list.
  const list = inputs.filter((input) => input.closest("#question-marks") === from.closest("#question-marks"));
  const at = list.indexOf(from);
  const step = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
  const saves = event.key === "Enter" && at + step === list.length;
  if (at >= 0 && from.type === "text" && step && !saves && !event.isComposing) {
    event.preventDefault();
    list[at + step]?.focus();
    if (list[at + step]?.type === "text") {
      list[at + step].select();
    }
  }
});
for (const button of form.querySelectorAll("[data-given]")) {
  const area = button.closest(".program").querySelector("textarea");
  const offer = () => (button.hidden = area.value.trim() !== "");
  offer();
  area.addEventListener("input", offer);
  button.addEventListener("click", () => {
    area.value = button.dataset.given;
    area.dispatchEvent(new Event("input", { bubbles: true }));
    area.focus();
  });
}
// What is typed stays in the tab's storage until the server has it, so a form that never arrives can be sent again.
const key = `marking ${location.pathname}`;
const seenIn = (input) => form.elements[`was-${input.name}`];

const valueOf = (input) => (input.type === "checkbox" && !input.checked ? "" : input.value);

function keep() {
  const changed = [...inputs, ...ticks].filter((input) => valueOf(input) !== seenIn(input).value);
  sessionStorage.setItem(key, JSON.stringify(changed.map((input) => [input.name, valueOf(input), seenIn(input).value])));
}

/** Restores unsaved answers, except in a box that this marker or another has changed on the server since. */
function restore() {
  for (const [name, typed, seen] of JSON.parse(sessionStorage.getItem(key)) ?? []) {
    const input = [...inputs, ...ticks].find((each) => each.name === name);
    if (input && valueOf(input) === seen && seenIn(input).value === seen && typed.trim() !== seen) {
      Object.assign(input, ticks.includes(input) ? { checked: typed !== "" } : { value: typed });
      input.closest("#question-marks")?.setAttribute("open", "");
      unsaved = true;
    }
  }
  document.querySelector("#restored").hidden = !unsaved;
}

try {
  restore();
  keep();
  form.addEventListener("input", keep);
  document.querySelector("#cancel").addEventListener("click", () => sessionStorage.removeItem(key));
} catch (error) {
  console.warn("This browser allows no storage, so unsaved answers last only as long as the page.", error);
}
form.addEventListener("input", () => (unsaved = true));
form.addEventListener("submit", () => (unsaved = false));
window.addEventListener("beforeunload", (event) => unsaved && event.preventDefault());
