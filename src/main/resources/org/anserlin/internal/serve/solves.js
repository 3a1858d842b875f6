// Runs one solve at a time, and says in the status line how it stands.
import { allow, find } from "./dom.js";
import { messageOf } from "./notices.js";
import { events, Lost, post } from "./server.js";

const STATES = {
  solving: "Solving",
  preview: "Preview",
  done: "Simulated",
  built: "Simulated as built",
  mistaken: "Not solved",
  stopped: "Stopped",
};

/** @type {(state: keyof typeof STATES, stage: string) => void} */
export function showState(state, stage) {
  if (document.body.dataset.state !== state) {
    document.body.dataset.state = state;
    find("state").textContent = STATES[state];
  }
  find("stage").textContent = stage;
  find("solve-again").hidden = state !== "stopped";
  allow("pin", state === "done" || state === "built");
}

export class Solves {
  /** @type {AbortController | null} */
  current = null;

  /**
   * Settles when the solve in hand ends, however it does.
   * @type {Promise<void>}
   */
  ending = Promise.resolve();

  /**
   * Resolves once the server has given the solve its turn. Had the next been sent before that, it might have arrived
   * first, and been cancelled by the older one.
   * @param {"solve" | "measure"} route
   * @param {object} body
   * @param {(event: SolveEvent) => void} hear
   * @param {(message: string) => void} failed
   */
  async start(route, body, hear, failed) {
    this.drop();
    const mine = new AbortController();
    this.current = mine;
    const answer = post(route, body, mine.signal);
    this.ending = (async () => {
      try {
        for await (const event of events(await answer, mine.signal)) {
          if (mine.signal.aborted) {
            return;
          }
          if (event.cancelled) {
            showState("stopped", "Another window has taken over the solver.");
          }
          hear(event);
        }
      } catch (failure) {
        if (!mine.signal.aborted) {
          showState("stopped", failure instanceof Lost ? failure.message : "");
          if (!(failure instanceof Lost)) {
            failed(messageOf(failure));
          }
        }
      }
    })();
    await answer.catch(() => null);
  }

  /** Nothing more is heard from the solve in hand. */
  drop() {
    this.current?.abort();
  }
}
