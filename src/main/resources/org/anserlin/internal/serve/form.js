// The form: the needs, then every other key under its table, then the file's text. The server lists the keys.
import { find, findAs, make } from "./dom.js";
import { Field, mistakeNote, Typing } from "./fields.js";

/** Shown first, in this order. "goal" stands for its whole table. */
const NEEDS = ["band", "frequency", "polarization", "goal", "shop.profile"];

/**
 * Among the needs, a key has no table above it to say what it is about.
 * @type {Record<string, string | undefined>}
 */
const NEED_LABELS = { "goal.size": "Largest size", "shop.profile": "Made by" };

/** @type {Record<string, string | undefined>} */
const TABLE_TITLES = { "": "General", interconnect: "Cables and feed" };

/** @param {FormField} field */
const placeAmongNeeds = (field) => NEEDS.findIndex((need) => need === field.key || need === field.table);

export class Form {
  text = findAs("text", HTMLTextAreaElement);
  /** @type {Map<HTMLDetailsElement, Field[]>} */
  tables = new Map();

  /**
   * @param {FormField[]} keys
   * @param {(step: EditStep) => void} take
   */
  constructor(keys, take) {
    this.take = take;
    this.fields = keys.map((key) => new Field({ ...key, label: NEED_LABELS[key.key] ?? key.label }, take));
    this.typing = new Typing(this.text, (group) => take({ text: this.text.value, group }));
    const needs = this.fields.filter(({ field }) => placeAmongNeeds(field) >= 0);
    needs.sort((one, other) => placeAmongNeeds(one.field) - placeAmongNeeds(other.field));
    find("needs").append(...needs.map((need) => need.row));
    const others = this.fields.filter((field) => !needs.includes(field));
    const names = [...new Set(others.map(({ field }) => field.table))];
    for (const name of names.sort((one, other) => Number(one === "") - Number(other === ""))) {
      const members = others.filter(({ field }) => field.table === name);
      const title = TABLE_TITLES[name] ?? name[0].toUpperCase() + name.slice(1);
      const summary = make("summary", {}, title, make("span", { class: "count" }));
      const table = make("details", { id: `table-${name}` }, summary, ...members.map((member) => member.row));
      this.tables.set(find("tables").appendChild(table), members);
    }
    const search = findAs("find", HTMLInputElement);
    search.addEventListener("input", () => this.filter(search.value));
  }

  /** @param {string} query */
  filter(query) {
    const words = query.toLowerCase().split(/\s+/).filter(Boolean);
    for (const [table, members] of this.tables) {
      for (const { field, row } of members) {
        const about = [field.key, field.label, field.help, ...field.choices].join(" ").toLowerCase();
        row.hidden = !words.every((word) => about.includes(word));
      }
      table.hidden = members.every(({ row }) => row.hidden);
      table.open = words.length > 0;
    }
    find("none-found").hidden = [...this.tables.keys()].some((table) => !table.hidden);
  }

  /** Sends whatever is still waiting for a pause in the typing. */
  flush() {
    for (const { typing } of [this, ...this.fields]) {
      typing.finish();
    }
  }

  /** @type {(text: string, values: KeyValues, last: EditStep) => void} */
  show(text, values, last) {
    if (!this.typing.isAhead(last)) {
      this.text.value = text;
    }
    for (const field of this.fields) {
      field.show(values[field.field.key] ?? "", last);
    }
    for (const [table, members] of this.tables) {
      const given = members.filter(({ field }) => values[field.key] !== undefined).length;
      table.querySelector(".count")?.replaceChildren(given > 0 ? `${given} set` : "");
    }
  }

  /** @param {KeyValues} settled */
  showSettled(settled) {
    for (const field of this.fields) {
      field.showSettled(settled[field.field.key] ?? "");
    }
  }

  /** @param {Mistake[]} mistakes */
  blame(mistakes) {
    for (const field of this.fields) {
      field.blame(mistakes.filter((mistake) => mistake.key === field.field.key));
    }
    const apply = (/** @type {KeyChange[]} */ changes) => {
      find("needs-title").focus();
      this.take({ changes });
    };
    const general = mistakes.filter((mistake) => !this.fieldOf(mistake));
    const ofLines = general.filter((mistake) => mistake.line > 0 && mistake.fixes.length === 0);
    const atTop = general.filter((mistake) => !ofLines.includes(mistake));
    find("general-mistakes").replaceChildren(...atTop.map((mistake) => mistakeNote(mistake, apply)));
    find("text-mistakes").replaceChildren(...ofLines.map((mistake) => mistakeNote(mistake, apply)));
    if (ofLines.length > 0) {
      findAs("source", HTMLDetailsElement).open = true;
    }
  }

  /** @param {Mistake} mistake */
  fieldOf(mistake) {
    return this.fields.find(({ field }) => field.key === mistake.key);
  }

  /**
   * Takes the user to a mistake's field, or else to its line.
   * @param {Mistake} mistake
   */
  reveal(mistake) {
    const control = this.fieldOf(mistake)?.control ?? (mistake.line > 0 ? this.text : find("needs-title"));
    control.closest("details")?.toggleAttribute("open", true);
    control.focus({ preventScroll: true });
    control.scrollIntoView({ block: "center" });
    if (control === this.text) {
      const lines = this.text.value.split("\n").slice(0, mistake.line);
      const end = lines.join("\n").length;
      this.text.setSelectionRange(end - lines[lines.length - 1].length, end);
    }
  }
}
