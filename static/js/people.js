// Ticks all the listed students at once, and counts the ticks.

const all = document.querySelector("#tick-all");

if (all) {
  const boxes = [...all.form.querySelectorAll("[name='student']")];
  const showCount = () => {
    const count = boxes.filter((box) => box.checked).length;
    all.checked = count === boxes.length;
    all.indeterminate = count > 0 && !all.checked;
    document.querySelector("#ticked-count").textContent = count || "";
  };
  all.closest("label").hidden = false;
  all.addEventListener("change", () => boxes.forEach((box) => (box.checked = all.checked)));
  all.form.addEventListener("change", showCount);
  addEventListener("pageshow", showCount);
}
