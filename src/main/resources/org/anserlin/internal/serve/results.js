// Shows a design's view: the model, verdicts, figures, charts, rivals and parts, each beside the pinned design's.
import { ChartCards } from "./chart-cards.js";
import { button, find, findAs, make } from "./dom.js";
import { fixButtons } from "./fields.js";

/** The figures that stand beside the model. A preview has no yield, so that comes last. */
const HEADLINES = ["gain", "beamwidth", "mass", "width", "length", "yield"];

/** @type {(figure: Figure, pinned: Figure | undefined) => string} */
function difference(figure, pinned) {
  if (!pinned) {
    return "";
  }
  if (figure.text === pinned.text) {
    return "as pinned";
  }
  if (figure.value === null || pinned.value === null || figure.unit !== pinned.unit) {
    return `pinned: ${pinned.text}`;
  }
  // Of the figures as shown, so that the sum on the page is right.
  const change = Number(figure.value.toFixed(figure.places)) - Number(pinned.value.toFixed(figure.places));
  const unit = figure.unit === "dBic" ? "dB" : figure.unit;
  return change === 0
    ? `pinned: ${pinned.text}`
    : `${change < 0 ? "−" : "+"}${Math.abs(change).toFixed(figure.places)}${unit === "°" ? "" : " "}${unit}`;
}

/** @type {(id: string, figures: Figure[], pinned: Figure[] | undefined) => void} */
function showFigures(id, figures, pinned) {
  find(id).replaceChildren(
    ...figures.map((figure) =>
      make(
        "div",
        { "data-figure": figure.id },
        make("dt", {}, figure.label),
        make("dd", {}, figure.text),
        make(
          "dd",
          { class: "change" },
          difference(
            figure,
            pinned?.find((other) => other.id === figure.id),
          ),
        ),
      ),
    ),
  );
}

/** @param {DesignView} view */
export function verdictOf(view) {
  const missed = view.verdicts.filter((verdict) => !verdict.met).length;
  if (view.verdicts.length === 0) {
    return "There is no verdict";
  }
  return missed === 0 ? "Every requirement is met" : `Falls short on ${missed} of ${view.verdicts.length} requirements`;
}

/** @param {DesignView} view */
function showVerdicts(view) {
  // A preview is too rough to call a design good.
  const tone = view.preview ? "rough" : view.verdicts.every((verdict) => verdict.met) ? "met" : "missed";
  find("verdict").textContent = view.preview ? "Preview: the verdict follows" : `${verdictOf(view)}, in simulation`;
  find("judgement").dataset.tone = tone;
  findAs("verdicts", HTMLTableElement).tBodies[0].replaceChildren(
    ...view.verdicts.map(({ requirement, wanted, predicted, met }) => {
      const [sign, meaning] = view.preview ? ["·", "Not yet judged"] : met ? ["✓", "Met"] : ["✗", "Not met"];
      const mark = make("span", { class: "mark", role: "img", "aria-label": meaning, title: meaning }, sign);
      const cells = [
        make("th", { scope: "row" }, mark, requirement),
        make("td", {}, wanted),
        make("td", {}, predicted),
      ];
      return make("tr", { class: view.preview ? "rough" : met ? "met" : "missed" }, ...cells);
    }),
  );
}

export class Results {
  /** @type {ReturnType<typeof anserlinFigures.sceneView> | null} */
  scene = null;
  charts = new ChartCards();
  /** @type {DesignView | null} */
  view = null;
  /** @type {Pinned | null} */
  pinned = null;

  /** @param {(changes: KeyChange[]) => void} apply */
  constructor(apply) {
    /** The button that was pressed is about to go, so the focus needs somewhere to stay. */
    this.apply = (/** @type {KeyChange[]} */ changes) => {
      find("results").focus({ preventScroll: true });
      apply(changes);
    };
  }

  /**
   * @param {DesignView} view
   * @param {Result} [result] absent for a preview
   */
  show(view, result) {
    this.view = view;
    find("view").hidden = false;
    find("summary").textContent = view.summary;
    find("caveat").textContent =
      `Every figure here is simulated, on ${view.ground}. No array from Anserlin has been built and measured. ` +
      "The package’s report says what the model assumes.";
    if (!this.scene) {
      this.scene = anserlinFigures.sceneView(findAs("scene", HTMLCanvasElement));
      this.scene.bind(find("model"));
    }
    this.scene.show(view.scene);
    showVerdicts(view);
    this.compare();
    find("parts").replaceChildren(anserlinFigures.table(view.parts));
    find("lines").replaceChildren(view.lines ? anserlinFigures.table(view.lines) : "A preview has no lengths to cut.");
    find("lines-holder").hidden = !view.preview && !view.lines?.rows.length;
    // A preview leaves these in place, out of use, so that the charts do not jump about as a slider moves.
    find("cautions").inert = !result;
    find("choice").inert = !result;
    if (result) {
      this.showWarnings(result);
      this.showChoice(result.choice);
    }
  }

  /** Draws what depends on the pinned design. */
  compare() {
    const pinned = this.pinned?.view;
    if (this.view) {
      showFigures("figures", this.view.figures, pinned?.figures);
      showFigures("build", this.view.build, pinned?.build);
      const all = (/** @type {DesignView} */ view) => [...view.figures, ...view.build];
      const figures = all(this.view);
      showFigures(
        "headlines",
        HEADLINES.flatMap((id) => figures.filter((figure) => figure.id === id)),
        pinned && all(pinned),
      );
      this.charts.show(this.view, pinned);
    }
  }

  /** @param {KeyValues} values of the design in hand */
  showDifferences(values) {
    const { pinned } = this;
    find("comparison").hidden = !pinned;
    if (pinned) {
      const keys = Object.keys({ ...pinned.values, ...values }).filter((key) => values[key] !== pinned.values[key]);
      const was = (/** @type {string} */ key) => pinned.values[key] ?? pinned.settled[key] ?? "blank";
      const changes = keys.map((key) => `${key} ${was(key)} → ${values[key] ?? "blank"}`);
      find("differences").textContent = changes.join("; ") || "no key differs yet.";
      find("differences").title = pinned.view.summary;
    }
  }

  /** @param {Result} result */
  showWarnings(result) {
    const cautions = findAs("cautions", HTMLDetailsElement);
    const { warnings, view } = result;
    cautions.hidden = warnings.length === 0;
    // Where a design falls short, these say what would have to give.
    cautions.open ||= view.verdicts.some((verdict) => !verdict.met);
    find("caution-count").textContent =
      `${warnings.length === 1 ? "A warning" : `${warnings.length} warnings`} to read before you build`;
    find("warnings").replaceChildren(
      ...warnings.map(({ text, fixes }) =>
        make("div", { class: "advice" }, make("p", {}, text), ...fixButtons(fixes, this.apply)),
      ),
    );
  }

  /** @param {Choice | null} choice */
  showChoice(choice) {
    find("choice").hidden = !choice?.rivals.length;
    if (!choice?.rivals.length) {
      return;
    }
    const [head, ...rows] = choice.table;
    const body = choice.rivals.map((rival, index) => {
      const use = button([rival.chosen ? "Keep this" : "Use this", () => this.apply(rival.changes)]);
      use.title = rival.changes.map(({ key, value }) => `${key} = ${value}`).join("\n");
      use.setAttribute("aria-label", `${use.textContent}: ${rival.layout}`);
      return make(
        "tr",
        { class: rival.chosen ? "chosen" : "" },
        make("td", {}, use),
        ...rows[index].map((cell) => make("td", {}, cell)),
      );
    });
    const heading = make("tr", {}, make("td"), ...head.map((cell) => make("th", {}, cell)));
    const table = make("table", {}, make("thead", {}, heading), make("tbody", {}, ...body));
    find("legend").textContent = `A button writes that layout’s keys into the design. ${choice.legend}`;
    find("rivals").replaceChildren(make("div", { class: "scroll" }, table));
  }
}
