// The design's text and its history. Steps wait in one queue, so they take effect in the order that the user made them,
// and none is dropped while the server is slow or lost.
import { messageOf, notify } from "./notices.js";
import { ask, Lost } from "./server.js";

const MOST_UNDONE = 500;

export class Session {
  text = "";
  /** @type {KeyValues} */
  values = {};
  /** @type {EditStep[]} */
  waiting = [];
  /** @type {string[]} */
  past = [];
  /** @type {string[]} */
  future = [];
  /** @type {string | undefined} */
  lastGroup;
  working = false;

  /**
   * @param {() => void} moved called whenever the text or the queue changes
   * @param {(last: EditStep) => Promise<void>} settled called when the queue empties; the next step waits for it
   */
  constructor(moved, settled) {
    this.moved = moved;
    this.settled = settled;
  }

  /** @param {EditStep} step */
  take(step) {
    // The first in the queue may be on its way to the server.
    if (step.group && this.waiting.length > 1 && this.waiting[this.waiting.length - 1].group === step.group) {
      this.waiting.pop();
    }
    this.waiting.push(step);
    this.moved();
    this.resume();
  }

  /** Resolves when every step so far has been made, or the server is lost. */
  resume() {
    if (!this.working) {
      this.working = true;
      this.work = this.drain();
    }
    return this.work;
  }

  async drain() {
    try {
      while (this.waiting.length > 0) {
        const step = this.waiting[0];
        await this.make(step);
        this.waiting.shift();
        this.moved();
        if (this.waiting.length === 0) {
          await this.settled(step);
        }
      }
    } catch (failure) {
      if (!(failure instanceof Lost)) {
        throw failure;
      }
    } finally {
      this.working = false;
    }
  }

  /** @param {EditStep} step */
  async make(step) {
    const [from, to] = step.move === "redo" ? [this.future, this.past] : [this.past, this.future];
    const text = step.move ? (from[from.length - 1] ?? this.text) : (step.text ?? this.text);
    /** @type {Edited} */
    let edited = { text, values: {}, mistakes: [] };
    try {
      edited = await ask("edit", { text, changes: step.changes });
    } catch (failure) {
      if (failure instanceof Lost) {
        throw failure;
      }
      notify("edit", "bad", messageOf(failure));
    }
    for (const mistake of edited.mistakes) {
      notify("edit", "bad", `That change could not be made: ${mistake.message} ${mistake.advice}`);
    }
    if (step.move) {
      to.push(...from.splice(-1).map(() => this.text));
      this.lastGroup = undefined;
    } else if (edited.text !== this.text) {
      if (this.text !== "" && !(step.group && step.group === this.lastGroup)) {
        this.past = [...this.past.slice(1 - MOST_UNDONE), this.text];
      }
      this.future = [];
      this.lastGroup = step.group;
    }
    this.text = edited.text;
    this.values = edited.values;
  }

  /** For a download while the server is lost. Only it can set a key, so the changes that still wait follow as comments. */
  textWithWaiting() {
    return this.waiting.reduce(
      (text, step) =>
        (step.text ?? text) +
        (step.changes ?? [])
          .map(({ key, value }) => `\n# Not yet applied: ${key} = ${JSON.stringify(value ?? "")}\n`)
          .join(""),
      this.text,
    );
  }
}
