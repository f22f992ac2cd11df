// Adds up the lines of a rubric while a learner ticks them.

const rubric = document.querySelector("#own-marks");

function addUp() {
  const sum = [...rubric.querySelectorAll("input:checked")].reduce((marks, line) => marks + Number(line.dataset.marks), 0);
  rubric.querySelector("#own-total").textContent = Math.max(0, Math.round(100 * sum) / 100);
}

rubric.querySelector("#add-up").remove();
rubric.addEventListener("change", addUp);
window.addEventListener("pageshow", addUp);
