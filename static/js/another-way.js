// Shows what can be found as soon as a tick changes. One request runs at a time, and only the last one's reply is shown.

const { patch } = await import(document.querySelector("script[data-patch]").dataset.patch);

const form = document.querySelector("#variant");
const address = form.getAttribute("action");

let looking = false;
let making = false;

function ticks() {
  return new URLSearchParams([...new FormData(form)].filter(([name]) => name.startsWith("role."))).toString();
}

function say(text) {
  form.querySelector("#working").textContent = text;
}

/** Returns the form as the server has it for these ticks, or nothing if it sends no table of quantities. */
async function fetchForm(query) {
  try {
    const reply = await fetch(`${address}?${query}`);
    return new DOMParser().parseFromString(await reply.text(), "text/html").querySelector("#variant:has(#roles)");
  } catch {
    return null;
  }
}

async function look() {
  if (looking) {
    return;
  }
  looking = true;
  form.querySelector("#outcome").setAttribute("aria-busy", "true");
  let query;
  let fresh;
  while (query !== ticks()) {
    query = ticks();
    fresh = await fetchForm(query);
  }
  looking = false;
  // A new token would make a second click count as another form.
  if (making) {
    return;
  }
  form.classList.toggle("looks-itself", Boolean(fresh));
  if (fresh) {
    fresh.className = form.className;
    patch(form, fresh, (input) => input.name === "title");
    history.replaceState(null, "", `${address}?${query}`);
    document.querySelector(".notice.trouble")?.remove();
    document.dispatchEvent(new CustomEvent("math:added"));
  } else {
    say("What is shown is not for these ticks. Press “See what can be found”.");
  }
}

form.classList.add("looks-itself");
form.addEventListener("change", ({ target }) => {
  if (target.type === "radio") {
    making = false;
    look();
  }
});
form.addEventListener("keydown", (event) => {
  // Enter would press the form's first button, which is hidden.
  if (event.key === "Enter" && event.target.name === "title") {
    event.preventDefault();
    form.requestSubmit(form.querySelector("#make"));
  }
});
form.addEventListener("submit", ({ submitter }) => {
  making = true;
  say(submitter.id === "make" ? "Choosing ranges, and testing the draft against the original. This takes a few seconds." : "");
});
window.addEventListener("pageshow", () => {
  making = false;
  say("");
});
