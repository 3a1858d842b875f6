// Messages under the page's heading. A new one replaces the last on the same subject.
import { button, find, make, sentence } from "./dom.js";

const BRIEF_MS = 6000;

/** @type {Map<string, HTMLElement>} */
const shown = new Map();

/** @param {string} subject */
export function dismiss(subject) {
  shown.get(subject)?.remove();
  shown.delete(subject);
}

/**
 * @param {string} subject
 * @param {"plain" | "bad" | "brief"} tone a brief notice leaves by itself
 * @param {string} text
 * @param {Action[]} actions
 */
export function notify(subject, tone, text, actions = [["Close", () => dismiss(subject)]]) {
  dismiss(subject);
  const notice = make(
    "div",
    { class: `notice ${tone}`, "data-subject": subject, role: tone === "bad" ? "alert" : "status" },
    make("p", {}, sentence(text)),
    make("p", { class: "row" }, ...actions.map(button)),
  );
  shown.set(subject, find("notices").appendChild(notice));
  if (tone === "brief") {
    setTimeout(() => shown.get(subject) === notice && dismiss(subject), BRIEF_MS);
  }
}

/** @param {unknown} failure */
export const messageOf = (failure) => (failure instanceof Error ? failure.message : String(failure));
