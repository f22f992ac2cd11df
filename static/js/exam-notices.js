// Shows the staff's notices on an open exam. They are listed at the top of the page, and a new one also floats over the
// page until it is closed. Neither takes the focus or moves what the student is looking at.

function entry({ id, text, time }) {
  const item = document.createElement("li");
  item.dataset.id = id;
  item.append(Object.assign(document.createElement("p"), { textContent: text }), Object.assign(document.createElement("small"), { textContent: time ?? "" }));
  return item;
}

export class ExamNotices {
  #section = document.querySelector("#notices");
  #list = this.#section.querySelector("ul");
  #news = document.querySelector("#news");
  #floating = this.#news.querySelector("ul");
  #key;

  constructor(attemptId) {
    this.#key = `notices-${attemptId}`;
    const close = this.#news.querySelector("button");
    close.addEventListener("mousedown", (event) => event.preventDefault());
    close.addEventListener("click", () => this.#close());
    ["focusin", "input"].forEach((type) => document.addEventListener(type, () => this.#place()));
    // A reload returns to the same place, from which a notice that came meanwhile cannot be seen.
    const read = this.#findRead();
    if (read) {
      this.#float([...this.#list.children].filter((item) => !read.includes(item.dataset.id)).map((item) => item.cloneNode(true)));
    } else {
      this.#close();
    }
  }

  /** Takes the notices that the server has now, newest first. */
  update(notices) {
    const old = [...this.#list.children];
    const added = notices.filter(({ id }) => !old.some((item) => item.dataset.id === String(id)));
    const gone = old.filter((item) => !notices.some(({ id }) => item.dataset.id === String(id)));
    if (!added.length && !gone.length) {
      return;
    }
    const form = document.querySelector("#attempt");
    const before = form.getBoundingClientRect().top;
    this.#list.replaceChildren(...notices.map(entry));
    this.#section.hidden = !notices.length;
    window.scrollBy({ top: form.getBoundingClientRect().top - before, behavior: "instant" });
    gone.forEach((item) => this.#floating.querySelector(`[data-id="${item.dataset.id}"]`)?.remove());
    const withdrawn = gone.map((item) => `${this.#news.dataset.withdrawn} “${item.querySelector("p").textContent}”`);
    this.#float([...added.map(entry), ...withdrawn.map((text) => entry({ id: "", text }))]);
    this.#say([...added.map(({ text }) => `${this.#news.dataset.notice} ${text}`), ...withdrawn].join(" "));
  }

  /** Tells the student that their deadline has moved by this many milliseconds. */
  deadlineMoved(by) {
    const text = this.#news.dataset[by > 0 ? "moreTime" : "lessTime"];
    this.#floating.querySelector('[data-id="time"]')?.remove();
    this.#float([entry({ id: "time", text })]);
    this.#say(text);
  }

  #float(items) {
    this.#floating.prepend(...items);
    this.#news.hidden = !this.#floating.children.length;
    this.#place();
  }

  /** Appends, because a notice and more time often come in one reply. */
  #say(text) {
    const words = Object.assign(document.createElement("span"), { textContent: `${text} ` });
    document.querySelector("#news-said").append(words);
    setTimeout(() => words.remove(), 10_000);
  }

  /** Puts the floating notice at the edge that is away from the box in use. A phone's keyboard may hide the lower one. */
  #place() {
    const active = document.activeElement;
    if (!this.#news.hidden && active?.matches("input, textarea, select")) {
      const { top, bottom } = active.getBoundingClientRect();
      const room = this.#news.offsetHeight + 64;
      const keyboard = window.visualViewport.height < 0.75 * window.innerHeight;
      this.#news.classList.toggle("above", top > room && (keyboard || bottom > window.innerHeight - room));
    }
  }

  #close() {
    this.#floating.replaceChildren();
    this.#news.hidden = true;
    try {
      sessionStorage.setItem(this.#key, JSON.stringify([...this.#list.children].map((item) => item.dataset.id)));
    } catch {
      // Without storage, a notice that comes during a reload is only in the list.
    }
  }

  #findRead() {
    try {
      return JSON.parse(sessionStorage.getItem(this.#key));
    } catch {
      return null;
    }
  }
}
