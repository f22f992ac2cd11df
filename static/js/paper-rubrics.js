// The rubrics of a paper's written questions, in the form in which its other answers are typed.

import { forgetDraft, keepDraft, showTotal } from "./marking-fields.js";

const sent = document.querySelector("script[data-sent]").dataset.sent === "true";

for (const fields of document.querySelectorAll(".marking-fields")) {
  if (keepDraft(fields, sent)) {
    document.querySelector("#restored").hidden = false;
  }
  showTotal(fields);
  document.querySelector("#cancel").addEventListener("click", () => forgetDraft(fields));
}
