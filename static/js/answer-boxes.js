// Reads and fills the answer boxes of an attempt.

function inputsOf(box) {
  return [...box.querySelectorAll(".control [name]")];
}

function isTickable(input) {
  return input.type === "radio" || input.type === "checkbox";
}

/** The values of a box's inputs by name, without the empty ones, as the server stores them. */
export function read(box) {
  const fields = {};
  for (const input of inputsOf(box).filter((input) => (isTickable(input) ? input.checked : input.value !== ""))) {
    (fields[input.name] ??= []).push(input.value);
  }
  return fields;
}

export function fill(box, fields) {
  for (const input of inputsOf(box)) {
    const values = fields[input.name] ?? [];
    if (isTickable(input)) {
      input.checked = values.includes(input.value);
    } else if (input.value !== (values[0] ?? "")) {
      input.value = values[0] ?? "";
      input.dispatchEvent(new Event("filled", { bubbles: true }));
    }
  }
}

export function holds(box, fields) {
  const sorted = (values) => JSON.stringify(Object.entries(values).sort());
  return sorted(read(box)) === sorted(fields);
}

/** Whether someone has typed in the box since the server sent it. */
export function isEdited(box) {
  return inputsOf(box).some((input) => {
    if (input instanceof HTMLSelectElement) {
      return input.selectedIndex !== Math.max(0, [...input.options].findIndex((option) => option.defaultSelected));
    }
    return isTickable(input) ? input.checked !== input.defaultChecked : input.value !== input.defaultValue;
  });
}

function element(tag, className, ...content) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...content);
  return made;
}

/** Shows how the box is being read. A formula comes with its TeX, which the server has written from what it read. */
export function showReading(box, { understood, text, tex } = { understood: false, text: "" }) {
  const reading = box.querySelector(".reading");
  if (tex) {
    if (reading.querySelector(".math")?.dataset.tex !== tex) {
      const math = element("span", "math", text);
      math.dataset.tex = tex;
      reading.replaceChildren(element("span", "as-formula", "Read as ", element("b", "equation", math)));
      document.dispatchEvent(new Event("math:added"));
    }
  } else if (reading.textContent.trim() !== (understood ? `Read as ${text}` : text)) {
    reading.replaceChildren(understood ? "Read as " : "", understood ? element("b", "", text) : element("span", "unread", text));
  }
}
