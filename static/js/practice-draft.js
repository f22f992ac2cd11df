// Keeps what is typed on a practice page in the tab's storage, under the instance's URL, so that it survives a reload
// and Back.

const form = document.querySelector("form[data-draft]");
const key = `draft ${form.dataset.draft}`;
const fields = [...form.querySelectorAll(".box input, .box select, .box textarea, .working-box textarea")];

function isTickable(field) {
  return field.type === "radio" || field.type === "checkbox";
}

function isUntouched(field) {
  if (isTickable(field)) {
    return !fields.some((other) => other.name === field.name && other.checked);
  }
  return field instanceof HTMLSelectElement ? field.selectedIndex === 0 : field.value === "";
}

function save() {
  const answers = new FormData(form);
  sessionStorage.setItem(key, JSON.stringify(Object.fromEntries(fields.map(({ name }) => [name, answers.getAll(name)]))));
}

function restore() {
  const draft = JSON.parse(sessionStorage.getItem(key)) ?? {};
  for (const field of fields.filter((field) => field.name in draft && isUntouched(field))) {
    if (isTickable(field)) {
      field.checked = draft[field.name].includes(field.value);
    } else {
      [field.value] = draft[field.name];
    }
  }
}

function start() {
  try {
    restore();
    save();
    form.addEventListener("input", save);
    form.addEventListener("change", save);
    // The script now remembers the answers, so the browser can stop doing so, and stop offering them for other
    // problems.
    form.autocomplete = "off";
  } catch (error) {
    console.warn("This browser allows no storage, so it is left to remember the answers itself.", error);
  }
  for (const box of new Set(fields.filter((field) => !isUntouched(field)).map((field) => field.closest(".box, .working-box")))) {
    box.dispatchEvent(new Event("reread"));
  }
}

// htmx also starts at this event. It was loaded first, so it is already listening when the boxes fire "reread".
document.addEventListener("DOMContentLoaded", start);
