// One key's row of the form: its label, its control, its help and its mistakes.
import { button, make, sentence } from "./dom.js";

/** Long enough that half a number is seldom solved. */
const TYPING_PAUSE_MS = 450;
const SLIDING_PAUSE_MS = 60;

const SPACING = { least: 0.5, most: 1, step: 0.01, unit: "wavelengths" };
const STEER = { least: -60, most: 60, step: 1, unit: "deg" };

/**
 * The keys that are worth trying by eye, over their useful range. The text field still takes any value.
 * @type {Record<string, typeof STEER | undefined>}
 */
const SLIDERS = {
  "array.spacing": SPACING,
  "array.column_spacing": SPACING,
  "array.steer": STEER,
  "array.steer_x": STEER,
};

/** Sends what is typed in a control once the typing pauses. All that is typed in one visit is undone together. */
export class Typing {
  /** @type {number | undefined} */
  timer;
  visit = 0;

  /**
   * @param {HTMLElement} control
   * @param {(group: string) => void} send
   */
  constructor(control, send) {
    this.control = control;
    this.send = send;
    control.addEventListener("input", () => this.after(TYPING_PAUSE_MS));
    control.addEventListener("change", () => this.finish());
    control.addEventListener("blur", () => this.finish());
  }

  get group() {
    return `${this.control.id} ${this.visit}`;
  }

  /** @param {number} pauseMs */
  after(pauseMs) {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.flush(), pauseMs);
  }

  flush() {
    if (this.timer !== undefined) {
      clearTimeout(this.timer);
      this.timer = undefined;
      this.send(this.group);
    }
  }

  finish() {
    this.flush();
    this.visit++;
  }

  /**
   * Whether the control holds something newer or rawer than the design, which must not be replaced under the cursor.
   * @param {EditStep} last
   */
  isAhead(last) {
    return this.timer !== undefined || last.group === this.group;
  }
}

/**
 * The text with its one number moved by a unit of its last digit, or null if it has not just one.
 * @type {(text: string, steps: number) => string | null}
 */
function stepped(text, steps) {
  const parts = /^([-−]?\d+(?:\.(\d+))?)(\D*)$/.exec(text.trim());
  const places = parts?.[2]?.length ?? 0;
  return (
    parts &&
    (Number(parts[1].replace("−", "-")) + steps / 10 ** places).toFixed(places).replace(/^-(?=[0.]+$)/, "") + parts[3]
  );
}

/** @type {(fixes: Fix[], apply: (changes: KeyChange[]) => void) => HTMLElement[]} */
export const fixButtons = (fixes, apply) =>
  fixes.length === 0
    ? []
    : [make("p", { class: "row" }, ...fixes.map((fix) => button([fix.label, () => apply(fix.changes)])))];

/** @type {(mistake: Mistake, apply: (changes: KeyChange[]) => void) => HTMLElement} */
export const mistakeNote = (mistake, apply) =>
  make(
    "div",
    { class: "mistake" },
    make(
      "p",
      {},
      make(
        "strong",
        {},
        mistake.line > 0 && !mistake.key ? `Line ${mistake.line}: ${mistake.message}` : sentence(mistake.message),
      ),
    ),
    make("p", {}, mistake.advice),
    ...fixButtons(mistake.fixes, apply),
  );

export class Field {
  /** The value that the design came to have. */
  settled = "";

  /**
   * @param {FormField} field
   * @param {(step: EditStep) => void} take
   */
  constructor(field, take) {
    const id = `key-${field.key}`;
    this.field = field;
    this.take = take;
    this.control =
      field.kind === "choice" || field.kind === "flag"
        ? make("select", { id })
        : make("input", { id, autocomplete: "off", autocapitalize: "off", spellcheck: "false" });
    this.control.setAttribute("aria-describedby", `${id}-mistakes ${id}-help`);
    this.typing = new Typing(this.control, (group) =>
      take({ changes: [{ key: field.key, value: this.control.value }], group }),
    );
    this.mistakes = make("div", { id: `${id}-mistakes` });

    this.row = make(
      "div",
      { class: "field" },
      make("label", { for: id, title: `${field.key}: ${field.values}` }, field.label),
      this.control,
      make("p", { id: `${id}-help`, class: "help" }, field.help),
      this.mistakes,
    );
    if (this.control instanceof HTMLSelectElement) {
      this.control.append(new Option("", ""), ...field.choices.map((choice) => new Option(choice)));
    } else if (field.choices.length > 0) {
      this.control.setAttribute("list", `${id}-choices`);
      this.row.append(make("datalist", { id: `${id}-choices` }, ...field.choices.map((choice) => new Option(choice))));
    } else if (field.kind !== "text") {
      this.control.addEventListener("keydown", (event) => this.step(event));
    }
    this.slider = this.addSlider();
    this.showSettled("");
  }

  addSlider() {
    const range = SLIDERS[this.field.key];
    if (!range) {
      return null;
    }
    const slider = make("input", {
      type: "range",
      "aria-label": this.field.label,
      min: `${range.least}`,
      max: `${range.most}`,
      step: `${range.step}`,
    });
    slider.addEventListener("input", () => {
      this.control.value = `${slider.valueAsNumber.toFixed(range.step < 1 ? 2 : 0)} ${range.unit}`;
      this.typing.after(SLIDING_PAUSE_MS);
    });
    slider.addEventListener("change", () => this.typing.finish());
    this.control.after(slider);
    return slider;
  }

  /** @param {KeyboardEvent} event */
  step(event) {
    const way = Number(event.key === "ArrowUp") - Number(event.key === "ArrowDown");
    const next =
      way && stepped(this.control.value || this.settled || this.field.when_absent, way * (event.shiftKey ? 10 : 1));
    if (next) {
      event.preventDefault();
      this.control.value = next;
      this.typing.after(SLIDING_PAUSE_MS);
    }
  }

  /** @type {(value: string, last: EditStep) => void} */
  show(value, last) {
    const { control } = this;
    if (!this.typing.isAhead(last)) {
      if (control instanceof HTMLSelectElement) {
        // A file may hold a word that is not one of the choices.
        control.length = 1 + this.field.choices.length;
        if (value && !this.field.choices.includes(value)) {
          control.add(new Option(value));
        }
      }
      control.value = value;
    }
    this.row.classList.toggle("given", value !== "");
    this.moveSlider();
  }

  /** @param {string} settled */
  showSettled(settled) {
    this.settled = settled;
    const blank = settled || this.field.when_absent;
    this.control.title = this.field.when_absent && `If blank: ${this.field.when_absent}`;
    if (this.control instanceof HTMLSelectElement) {
      this.control.options[0].text = blank ? `(${blank})` : "(not set)";
    } else {
      this.control.placeholder = blank;
    }
    this.moveSlider();
  }

  moveSlider() {
    const unit = SLIDERS[this.field.key]?.unit;
    const value = [this.control.value, this.settled, this.field.when_absent].find((text) => text.endsWith(` ${unit}`));
    if (this.slider && value && document.activeElement !== this.slider) {
      this.slider.value = String(Number.parseFloat(value));
    }
  }

  /** @param {Mistake[]} mistakes */
  blame(mistakes) {
    this.control.setAttribute("aria-invalid", String(mistakes.length > 0));
    const apply = (/** @type {KeyChange[]} */ changes) => {
      this.control.focus();
      this.take({ changes });
    };
    this.mistakes.replaceChildren(...mistakes.map((mistake) => mistakeNote(mistake, apply)));
    if (mistakes.length > 0) {
      this.row.hidden = false;
      this.row.closest("details")?.toggleAttribute("hidden", false);
      this.row.closest("details")?.toggleAttribute("open", true);
    }
  }
}
