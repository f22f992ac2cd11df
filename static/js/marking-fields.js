// The fields of a marking: their running total, and a draft that outlasts a reload or a form that never arrives.

/** Keeps "No line applies" and the lines from being ticked together, and shows the total that the server will give. */
export function showTotal(fields) {
  const lines = [...fields.querySelectorAll("[data-points]")];
  const none = fields.querySelector("[data-none]");
  const total = fields.querySelector("[data-total]");
  const update = ({ target }) => {
    if (target === none && none.checked) {
      lines.forEach((line) => (line.checked = false));
    } else if (lines.includes(target) && target.checked) {
      none.checked = false;
    }
    const typed = fields.querySelector("[data-adjustment]").value;
    const adjustment = Number(typed.replace(/[−–]/, "-").replace(",", ".").replaceAll(" ", ""));
    const ticked = lines.filter((line) => line.checked);
    const sum = ticked.reduce((points, line) => points + Number(line.dataset.points), adjustment);
    const decided = !Number.isNaN(sum) && (ticked.length > 0 || none.checked || adjustment > 0);
    const kept = Math.min(Math.max(sum, 0), Number(fields.dataset.worth));
    total.textContent = decided ? String(Math.round(kept * 100 + 1e-7) / 100) : "–";
  };
  fields.addEventListener("input", update);
  update({});
  total.parentElement.hidden = false;
}

const hiddenIn = (fields, name) => fields.querySelector(`input[type='hidden'][name$='${name}']`);
const keyOf = (fields) => `marking ${location.pathname} ${hiddenIn(fields, "was").name}`;

export function forgetDraft(fields) {
  sessionStorage.removeItem(keyOf(fields));
}

/**
 * Keeps what is entered in the tab's storage, and brings it back while the stored marking and the answer are still
 * those that it was entered for. Returns whether it brought anything back.
 *
 * @param sent whether the fields show a form that the server has sent back, which is newer than any draft
 */
export function keepDraft(fields, sent) {
  const inputs = [...fields.querySelectorAll("input:not([type='hidden'], [name$='replace']), textarea")];
  const key = keyOf(fields);
  const basis = `${hiddenIn(fields, "revision").value} ${hiddenIn(fields, "answer").value}`;
  const isTick = (input) => input.type === "checkbox";
  const nameOf = (input) => (isTick(input) ? `${input.name} ${input.value}` : input.name);
  const entered = () =>
    Object.fromEntries(inputs.map((input) => [nameOf(input), isTick(input) ? input.checked : input.value]));
  const keep = () => sessionStorage.setItem(key, JSON.stringify({ basis, values: entered() }));
  const shown = JSON.stringify(entered());
  try {
    const draft = JSON.parse(sessionStorage.getItem(key));
    if (!sent && draft?.basis === basis) {
      inputs
        .filter((input) => nameOf(input) in draft.values)
        .forEach((input) => (input[isTick(input) ? "checked" : "value"] = draft.values[nameOf(input)]));
    }
    // The listener is on the form, so that it runs after those of the fields, which may untick something.
    fields.closest("form").addEventListener("input", keep);
  } catch (error) {
    console.warn("This browser allows no storage, so an unsaved marking lasts only as long as the page.", error);
  }
  return JSON.stringify(entered()) !== shown;
}
