// Sends the answers on a practice page to the report form. htmx takes every other submission of that form for a check.

const button = document.querySelector("#report");

button.addEventListener("click", (event) => {
  event.preventDefault();
  const { form } = button;
  const usual = form.action;
  form.action = button.formAction;
  form.submit();
  form.action = usual;
});
