// Holds back the complaint about a formula that is only half typed. Leaving the box or pressing Enter shows it at once.

/** Long enough to find the next letter of a name such as alpha. */
const PAUSE_MILLIS = 1500;
const ENDS_WITH_A_SIGN = /[-+−*×·/÷^_=√,]\s*$/u;

let timer;

function readingOf(target) {
  return target.closest(".formula-entry")?.closest(".box")?.querySelector(".reading");
}

function hasOpenBracket(text) {
  return text.split(/[([{]/).length > text.split(/[)\]}]/).length;
}

function stopWaiting(target) {
  readingOf(target)?.removeAttribute("data-waiting");
}

document.addEventListener("input", ({ target }) => {
  const reading = readingOf(target);
  if (reading && target === document.activeElement) {
    const open = hasOpenBracket(target.value);
    reading.dataset.waiting = open ? "Waiting for a closing bracket…" : "Waiting for the rest…";
    clearTimeout(timer);
    if (!open && !ENDS_WITH_A_SIGN.test(target.value)) {
      timer = setTimeout(stopWaiting, PAUSE_MILLIS, target);
    }
  }
});
document.addEventListener("focusout", ({ target }) => stopWaiting(target));
document.addEventListener("keydown", ({ target, key }) => key === "Enter" && stopWaiting(target));
