// Edits an exercise without leaving its page. A value is added or removed here at once, and the server's reply only
// brings what follows from it, so no reply can undo an edit.

import { keepLive } from "./live-form.js";
import { patch } from "./patch-page.js";

const form = document.querySelector("#exercise");
const blankRows = document.querySelector("#blank-rows").content;
const finder = form.querySelector("#q");
const byId = (id) => document.getElementById(id);

/** The buttons that only send the form again are not needed while the script does that. */
function adapt(root) {
  root.autocomplete = "off";
  root.querySelectorAll("#look, #update").forEach((button) => button.remove());
}

function show(page) {
  const fresh = page.getElementById(form.id);
  const focused = document.activeElement;
  const { top } = focused.getBoundingClientRect();
  const wasInForm = form.contains(focused);
  adapt(fresh);
  patch(form, fresh, () => true);
  document.querySelector(".notice.trouble")?.remove();
  if (wasInForm && focused.isConnected) {
    // A message that appears above must not push away the box that is being typed in.
    window.scrollBy(0, focused.getBoundingClientRect().top - top);
  } else if (wasInForm) {
    // An unknown moves between the two lists as it is picked or dropped, and the second may be folded away.
    const moved = byId(focused.id) ?? finder;
    (moved.closest("details:not([open])")?.querySelector("summary") ?? moved).focus();
  }
}

const refresh = keepLive(form, byId("lost"), show);

function endSearch() {
  finder.value = "";
  byId("matches").replaceChildren();
  byId("found").replaceChildren();
  byId("all").open = false;
}

function add(name) {
  if (!byId(`row-${name}`)) {
    byId("rows").append(blankRows.getElementById(`row-${name}`).cloneNode(true));
    document.dispatchEvent(new Event("math:added"));
  }
  const input = byId(`given-${name}`);
  const value = finder.value.match(/=(.*)/)?.[1].trim();
  input.value = value || input.value;
  if (byId(`find-${name}`)) {
    byId(`find-${name}`).checked = false;
  }
  endSearch();
  (value ? finder : input).focus();
}

function want(name) {
  byId(`row-${name}`)?.remove();
  // A quantity that had a value has no tick box until the reply brings it.
  const box =
    byId(`find-${name}`) ??
    byId("offered").appendChild(
      Object.assign(document.createElement("input"), { type: "checkbox", id: `find-${name}`, name: "find", value: name }),
    );
  box.checked = true;
  byId("offered").append(box.closest("label") ?? box);
  endSearch();
  box.focus();
}

function remove(name) {
  const row = byId(`row-${name}`);
  (row.nextElementSibling?.querySelector("[name=remove]") ?? finder).focus();
  row.remove();
}

/** Enter takes the quantity if the search can mean only one, and otherwise goes to the candidates. */
async function takeMatch() {
  const query = finder.value;
  const first = (await refresh()) && finder.value === query && byId("matches").querySelector("[name=add]");
  if (first && document.activeElement === finder) {
    if (byId("matches").dataset.sure === "true") {
      first.click();
    } else {
      first.focus();
    }
  }
}

const edits = { add, want, remove };

form.addEventListener("click", (event) => {
  const button = event.target.closest("button");
  if (button?.id === "enter") {
    event.preventDefault();
    if (document.activeElement === finder) {
      takeMatch();
    } else if (document.activeElement.closest("#rows")) {
      (document.activeElement.closest("li").nextElementSibling?.querySelector("input") ?? finder).focus();
    }
  } else if (button && Object.hasOwn(edits, button.name)) {
    event.preventDefault();
    edits[button.name](button.value);
    refresh();
  }
});

adapt(form);
history.replaceState(null, "", form.dataset.address + location.hash);
