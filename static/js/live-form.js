// Keeps a page and its address in step with a form that is sent by GET. The form belongs to whoever types in it: one
// request runs at a time, and a reply is shown only if the form still holds what was sent.

const PAUSE_MS = 200;
const TIMEOUT_MS = 15000;

function setAddress(address) {
  try {
    history.replaceState(null, "", address);
  } catch (error) {
    console.warn("The browser limits how often the address may change. The next reply sets it again.", error);
  }
}

/**
 * Calls show with the fresh page after each edit, and tells of a failure in the element lost. Returns a function that
 * refreshes the page at once, and whose promise says whether the page is then up to date.
 */
export function keepLive(form, lost, show) {
  const address = () => `${form.getAttribute("action")}?${new URLSearchParams(new FormData(form))}`;
  let timer = 0;
  let running = null;

  function cancelTimer() {
    clearTimeout(timer);
    timer = 0;
  }

  async function load(sent) {
    try {
      const reply = await fetch(sent, { cache: "no-store", signal: AbortSignal.timeout(TIMEOUT_MS) });
      return new DOMParser().parseFromString(await reply.text(), "text/html");
    } catch {
      return null;
    }
  }

  async function run() {
    let sent;
    let page;
    do {
      sent = address();
      page = await load(sent);
    } while (sent !== address());
    const fresh = page?.getElementById(form.id);
    // An error page, such as that of a model which has just been closed, gives its reason in its lead.
    lost.textContent = fresh ? "" : (page?.querySelector(".lead")?.textContent ?? lost.dataset.words);
    if (fresh) {
      cancelTimer();
      setAddress(fresh.dataset.address ?? sent);
      show(page);
      document.dispatchEvent(new Event("math:added"));
    }
    return Boolean(fresh);
  }

  function refresh() {
    cancelTimer();
    setAddress(address());
    running ??= run().finally(() => (running = null));
    return running;
  }

  // The address now remembers the form, so the browser need not put older values back into it.
  form.autocomplete = "off";
  form.addEventListener("input", () => {
    cancelTimer();
    timer = setTimeout(refresh, PAUSE_MS);
  });
  // Back must find what was typed in the last moment before leaving.
  form.addEventListener("submit", (event) => event.defaultPrevented || setAddress(address()));
  form.addEventListener("focusout", () => timer && setAddress(address()));
  window.addEventListener("online", refresh);
  window.addEventListener("pageshow", (event) => event.persisted && refresh());
  return refresh;
}
