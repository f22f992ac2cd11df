// Keeps the server's time and shows the countdown of an exam. Only the server decides when the time is up.

const WARNING_MINUTES = [10, 5, 1];

export class ExamClock {
  #offset;
  #deadline;
  #minutes = Infinity;

  /** The computer's own clock may be wrong or be changed, so only the time since the page loaded is used. */
  set({ now, deadline }) {
    this.#offset = Number(now) - performance.now();
    this.#deadline = Number(deadline);
  }

  get now() {
    return Math.floor(this.#offset + performance.now());
  }

  get deadline() {
    return this.#deadline;
  }

  get left() {
    return this.#deadline - this.now;
  }

  show(display, warning) {
    const seconds = Math.max(0, Math.ceil(this.left / 1000));
    const two = (number) => String(Math.floor(number)).padStart(2, "0");
    const hours = seconds >= 3600 ? `${Math.floor(seconds / 3600)}:` : "";
    const time = `${hours}${two((seconds / 60) % 60)}:${two(seconds % 60)} ${display.dataset.left}`;
    display.textContent = seconds === 0 ? display.dataset.up : time;
    const minutes = Math.ceil(seconds / 60);
    display.classList.toggle("soon", minutes <= 5);
    if (minutes < this.#minutes && WARNING_MINUTES.includes(minutes)) {
      warning.textContent = time;
    }
    this.#minutes = minutes;
  }
}
