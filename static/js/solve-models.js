// Narrows the list of models while a learner types.

import { keepLive } from "./live-form.js";
import { patch } from "./patch-page.js";

keepLive(document.querySelector("#model-search"), document.querySelector("#lost"), (page) => {
  for (const id of ["outcome", "models"]) {
    patch(document.getElementById(id), page.getElementById(id), () => true);
  }
});
