// Joins the page's parts: a step changes the text, the text is solved, and the result is shown.
import { allow, button, find, findAs, make, onClick, sentence } from "./dom.js";
import { Form } from "./form.js";
import { Keeping } from "./keeping.js";
import { Measurements } from "./measurements.js";
import { messageOf, notify } from "./notices.js";
import { offerOutputs } from "./outputs.js";
import { Results, verdictOf } from "./results.js";
import { ask, connection, lost } from "./server.js";
import { Session } from "./session.js";
import { Solves, showState } from "./solves.js";
import { showBench, welcome } from "./welcome.js";

class Designer {
  solves = new Solves();
  /** @type {string | null} the text that was last sent to be solved */
  solvedText = null;
  /** @type {Result | null} its full result, once that has come */
  simulated = null;
  /** @type {Result | null} the same, or the design as re-phased for measurements */
  shown = null;

  /** @param {Start} start */
  constructor(start) {
    this.session = new Session(
      () => this.moved(),
      (last) => this.settled(last),
    );
    const take = (/** @type {EditStep} */ step) => this.session.take(step);
    this.form = new Form(start.fields, take);
    this.keeping = new Keeping(start.file, this.session);
    this.results = new Results((changes) => take({ changes }));
    this.measurements = new Measurements(
      start.limits,
      () => this.measure(),
      () => this.solve(),
    );
    welcome(start, take, (files) => this.measurements.add(files));
    offerOutputs(start, async () => {
      await this.finished();
      return this.shown;
    });
    this.bindButtons();
    this.bindKeys();
    connection.addEventListener("lost", () => this.moved());
    connection.addEventListener("found", () => this.session.take({}));
    window.addEventListener("beforeunload", (event) => {
      this.form.flush();
      if (this.keeping.unsaved && !this.keeping.drafted) {
        event.preventDefault();
      }
    });
    showBench(false);
    this.keeping.start();
    this.moved();
  }

  bindButtons() {
    onClick("undo", () => this.move("undo"));
    onClick("redo", () => this.move("redo"));
    onClick("save", () => this.save());
    onClick("download-design", () => this.keeping.download());
    onClick("solve-again", () => this.solve());
    onClick("pin", () => {
      const { text, values } = this.session;
      this.pin(this.shown && { view: this.shown.view, settled: this.shown.settled, text, values });
    });
    onClick("unpin", () => {
      this.pin(null);
      find("pin").focus();
    });
    onClick("to-pinned", () => this.session.take({ text: this.results.pinned?.text }));
    const menu = findAs("menu", HTMLDetailsElement);
    document.addEventListener("click", ({ target }) => {
      if (menu.open && target !== menu.firstElementChild) {
        closeMenu();
      }
    });
    // At a phone's width the result is below the form, and one link goes to whichever is out of sight.
    new IntersectionObserver(
      ([{ isIntersecting }]) => {
        Object.assign(
          find("jump"),
          isIntersecting ? { href: "#top", text: "Needs" } : { href: "#results", text: "Result" },
        );
      },
      { rootMargin: "0px 0px -60% 0px" },
    ).observe(find("results"));
  }

  bindKeys() {
    document.addEventListener("keydown", (event) => {
      const key = event.key?.toLowerCase();
      if (key === "escape") {
        closeMenu();
      }
      if (!(event.ctrlKey || event.metaKey) || event.altKey || find("bench").hidden) {
        return;
      }
      const ownUndo = event.target instanceof Element && event.target.closest("[data-own-undo]");
      if (key === "s") {
        event.preventDefault();
        this.save();
      } else if ((key === "z" || key === "y") && !ownUndo) {
        event.preventDefault();
        this.move(key === "y" || event.shiftKey ? "redo" : "undo");
      }
    });
  }

  /** @param {"undo" | "redo"} move */
  move(move) {
    this.form.flush();
    this.session.take({ move });
  }

  save() {
    this.form.flush();
    this.keeping.save();
  }

  /** @param {Pinned | null} pinned */
  pin(pinned) {
    this.results.pinned = pinned;
    this.results.compare();
    this.results.showDifferences(this.session.values);
  }

  moved() {
    const { past, future, waiting } = this.session;
    allow("undo", past.length > 0);
    allow("redo", future.length > 0);
    find("bench").setAttribute("aria-busy", String(waiting.length > 0));
    this.keeping.update();
    if (lost && waiting.length > 0) {
      showState("stopped", "Your last changes are kept, but are not solved.");
    }
    if (waiting.some((step) => step.text !== undefined)) {
      showBench(true);
    }
  }

  /** @param {EditStep} last */
  async settled(last) {
    const { text, values } = this.session;
    this.form.show(text, values, last);
    this.results.showDifferences(values);
    if (!find("bench").hidden && (text !== this.solvedText || document.body.dataset.state === "stopped")) {
      await this.solve();
    }
  }

  /** Waits until all that the user has done is solved, or cannot be. */
  async finished() {
    this.form.flush();
    let awaited;
    do {
      await this.session.resume();
      awaited = this.solves.ending;
      await awaited;
    } while (awaited !== this.solves.ending || this.session.working);
    if (this.session.waiting.length > 0) {
      this.shown = null;
    }
  }

  solve() {
    this.solvedText = this.session.text;
    this.simulated = null;
    this.shown = null;
    this.measurements.show(undefined);
    showState("solving", "");
    const failed = (/** @type {string} */ message) =>
      find("trouble").replaceChildren(
        make("div", { class: "mistake", role: "alert" }, make("p", {}, sentence(message))),
      );
    return this.solves.start("solve", { text: this.solvedText }, (event) => this.hear(event), failed);
  }

  /** @param {SolveEvent} event */
  hear({ progress, preview, result, mistakes }) {
    if (progress !== undefined) {
      const previewed = document.body.dataset.state === "preview";
      if (!previewed) {
        this.showMistakes([]);
      }
      showState(previewed ? "preview" : "solving", progress ? `${progress}…` : "A preview comes first…");
    } else if (preview) {
      showState("preview", "A rough answer. The full result follows…");
      this.results.show(preview);
    } else if (result) {
      this.simulated = result;
      this.form.showSettled(result.settled);
      this.showResult(result);
    } else if (mistakes) {
      showState(
        "mistaken",
        mistakes.length === 1 ? "The design has a mistake." : `The design has ${mistakes.length} mistakes.`,
      );
      this.showMistakes(mistakes);
    }
  }

  /** @param {Result} result */
  showResult(result) {
    const { view } = result;
    this.shown = result;
    this.results.show(view, result);
    this.measurements.show(view.measured);
    const gain = view.figures.find((figure) => figure.id === "gain");
    showState(result.as_built ? "built" : "done", [gain?.text, verdictOf(view)].filter(Boolean).join(" · "));
  }

  /** @param {Mistake[]} mistakes */
  showMistakes(mistakes) {
    this.form.blame(mistakes);
    const lines = mistakes.map((mistake) =>
      make(
        "div",
        { class: "mistake spread" },
        make("p", {}, sentence(mistake.message)),
        button(["Show me", () => this.form.reveal(mistake)]),
      ),
    );
    const stale =
      lines.length > 0 && this.results.view
        ? [make("p", { class: "soft small" }, "What follows is of the last design that was solved.")]
        : [];
    find("trouble").replaceChildren(...lines, ...stale);
  }

  async measure() {
    // A measurement in hand is given up; a solve is needed.
    if (!this.simulated) {
      await this.finished();
    }
    const { simulated } = this;
    this.measurements.show(undefined);
    if (!simulated) {
      notify("measure", "bad", "The measurements are kept, and can be applied once the design is solved.");
      return;
    }
    this.shown = null;
    showState("solving", "Reading the measurements…");
    const hear = (/** @type {SolveEvent} */ { progress, result }) => {
      if (progress) {
        showState("solving", `${progress}…`);
      } else if (result) {
        this.showResult({ ...result, choice: simulated.choice });
      }
    };
    await this.solves.start("measure", this.measurements.form(simulated), hear, (message) => {
      this.showResult(simulated);
      this.measurements.complain(message);
    });
  }
}

function closeMenu() {
  const menu = findAs("menu", HTMLDetailsElement);
  if (menu.contains(document.activeElement)) {
    menu.querySelector("summary")?.focus();
  }
  menu.open = false;
}

/** @type {Promise<Start>} */
const start = ask("start");
start.then(
  (started) => new Designer(started),
  (failure) => notify("start", "bad", messageOf(failure), [["Try again", () => location.reload()]]),
);
