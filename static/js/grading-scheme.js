// Puts each category's name into the lists that offer it, and adds up the weights, as they are typed.

const form = document.querySelector("#scheme");

function update() {
  let total = 0;
  for (const row of form.querySelectorAll("fieldset[data-row]")) {
    const number = row.dataset.row;
    const name = form.elements[`name-${number}`].value.trim();
    for (const option of form.querySelectorAll(`option[data-row="${number}"]`)) {
      option.textContent = name || `Category ${number}`;
      option.hidden = !name && !option.selected;
    }
    if (name && !form.elements[`bonus-${number}`].checked) {
      total += Number(form.elements[`weight-${number}`].value.replace(",", ".")) || 0;
    }
  }
  const sum = Number(total.toFixed(2));
  const rest = sum === 100 ? "." : ", so each counts as its share of that.";
  document.querySelector("#total-weight").textContent = sum ? `The weights add up to ${sum}${rest}` : "";
}

form.addEventListener("input", update);
update();
