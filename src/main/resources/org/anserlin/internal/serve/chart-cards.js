// The charts' cards. A chart is drawn only once it is in sight, since drawing them all would delay each preview.
import { find, make } from "./dom.js";

class ChartCard {
  caption = make("figcaption");
  inSight = false;
  /** @type {(() => void) | null} */
  waiting = null;

  /** @param {string} id */
  constructor(id) {
    const holder = make("div", { "data-chart": id });
    this.measured = id.startsWith("measured");
    this.figure = make("figure", { class: "card" }, this.caption, holder);
    find(this.measured ? "measured-charts" : "charts").append(this.figure);
    this.chart = anserlinFigures.lineChart(holder);
    this.watcher = new IntersectionObserver((changes) => {
      this.inSight = changes[changes.length - 1].isIntersecting;
      if (this.inSight) {
        this.draw();
      }
    });
    this.watcher.observe(holder);
  }

  /** @type {(data: Chart, pinned: Chart | undefined, preview: boolean) => void} */
  show(data, pinned, preview) {
    const label = preview ? " preview" : this.measured ? "" : " simulated";
    this.caption.replaceChildren(data.title, make("span", { class: "soft" }, label));
    this.waiting = () => this.chart.show(data, pinned);
    if (this.inSight) {
      this.draw();
    }
  }

  draw() {
    this.waiting?.();
    this.waiting = null;
  }

  dispose() {
    this.watcher.disconnect();
    this.chart.dispose();
    this.figure.remove();
  }
}

export class ChartCards {
  /** @type {Map<string, ChartCard>} */
  cards = new Map();

  constructor() {
    window.addEventListener("beforeprint", () => {
      for (const card of this.cards.values()) {
        card.draw();
      }
    });
  }

  /** @type {(view: DesignView, pinned: DesignView | undefined) => void} */
  show(view, pinned) {
    for (const [id, card] of this.cards) {
      if (!view.charts.some((chart) => chart.id === id)) {
        card.dispose();
        this.cards.delete(id);
      }
    }
    for (const [order, chart] of view.charts.entries()) {
      const card = this.cards.get(chart.id) ?? new ChartCard(chart.id);
      this.cards.set(chart.id, card);
      card.figure.style.order = String(order);
      card.show(
        chart,
        pinned?.charts.find((other) => other.id === chart.id),
        view.preview,
      );
    }
  }
}
