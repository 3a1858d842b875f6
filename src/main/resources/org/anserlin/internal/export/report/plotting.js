// What every figure shares: the page's colours, numbers as text, and a chart's place on the page.

const anserlinPlotting = (() => {
  /** @type {(value: number, places: number) => string} */
  const number = (value, places) => String(+value.toFixed(places)).replace("-", "−");

  /** @returns {Theme} */
  function theme() {
    const style = getComputedStyle(document.documentElement);
    /** @type {(name: string, otherwise: string) => string} */
    const variable = (name, otherwise) => style.getPropertyValue(name).trim() || otherwise;
    const ink = variable("--ink", "#1d242d");
    // A canvas restates any CSS colour as #rrggbb.
    const pen = document.createElement("canvas").getContext("2d");
    const green = pen ? Object.assign(pen, { fillStyle: ink }).fillStyle.toString().slice(3, 5) : "";
    return {
      ink,
      soft: variable("--soft", "#4a5360"),
      rule: variable("--rule", "#d9dee4"),
      paper: variable("--paper", "#ffffff"),
      dark: Number.parseInt(green, 16) > 128,
    };
  }

  /**
   * Calls back when the page may have changed between light and dark. Returns what stops that.
   * @type {(changed: () => void) => () => void}
   */
  function onTheme(changed) {
    const queries = ["(prefers-color-scheme: dark)", "print"].map((query) => matchMedia(query));
    const observer = new MutationObserver(changed);
    observer.observe(document.documentElement, { attributes: true });
    for (const query of queries) {
      query.addEventListener("change", changed);
    }
    return () => {
      observer.disconnect();
      for (const query of queries) {
        query.removeEventListener("change", changed);
      }
    };
  }

  /**
   * A line's colour, which is a quarter of the way to white on a dark page.
   * @param {number} rgb
   * @param {Theme} [theme]
   */
  function colour(rgb, theme) {
    const parts = [16, 8, 0].map((shift) => (rgb >> shift) & 255);
    return `rgb(${parts.map((part) => (theme?.dark ? Math.round(0.75 * part + 64) : part))})`;
  }

  /** @type {(axis: Axis, nameGap: number, theme: Theme) => object} */
  const scale = (axis, nameGap, { soft, rule }) => ({
    type: "value",
    name: axis.label,
    nameLocation: "middle",
    nameGap,
    nameTextStyle: { color: soft },
    min: axis.min,
    max: axis.max,
    interval: axis.step,
    axisLabel: { color: soft, formatter: (/** @type {number} */ value) => number(value, 6), hideOverlap: true },
    axisLine: { onZero: false, lineStyle: { color: soft, opacity: 0.6 } },
    splitLine: { lineStyle: { color: rule, opacity: 0.7 } },
  });

  /**
   * A tooltip. Its lines go in as text, never as HTML.
   * @template T
   * @param {Theme} theme
   * @param {(pointed: T) => string} text
   */
  const tip = ({ ink, rule, paper }, text) => ({
    confine: true,
    transitionDuration: 0,
    backgroundColor: paper,
    borderColor: rule,
    textStyle: { color: ink, fontSize: 12 },
    formatter: (/** @type {T} */ pointed) =>
      Object.assign(document.createElement("div"), { className: "tip", textContent: text(pointed) }),
  });

  /** @type {(line: Line, theme: Theme) => [string, string]} */
  const keyOf = (line, theme) => [line.name, `3px ${line.dashed ? "dotted" : "solid"} ${colour(line.rgb, theme)}`];

  /** @type {(holder: HTMLElement) => string} */
  const sizeOf = (holder) => `${holder.clientWidth} ${holder.clientHeight}`;

  /**
   * A chart that follows its holder's size and the page's colours. Its key is ordinary text after the holder, so that
   * it wraps on a narrow screen.
   * @param {HTMLElement} holder
   * @param {"svg" | "canvas"} renderer
   */
  function plot(holder, renderer = "svg") {
    const list = Object.assign(document.createElement("ul"), { className: "key" });
    /** @type {ReturnType<typeof echarts.init> | undefined} */
    let chart;
    /** @type {((theme: Theme) => Drawing) | undefined} */
    let drawing;

    let size = "none";

    function draw() {
      // ECharts complains of a holder with no size, such as a hidden one. It is drawn when it is next shown.
      if (!drawing || holder.clientWidth * holder.clientHeight === 0) {
        size = "none";
        return;
      }
      const { option, key } = drawing(theme());
      chart ??= echarts.init(holder, null, { renderer, devicePixelRatio: 2 });
      if (size !== sizeOf(holder)) {
        chart.resize();
      }
      size = sizeOf(holder);
      // ECharts 5.3 logs an error when it marks a point of a series that has no zlevel.
      const series = option.series.map((one) => ({ zlevel: 0, ...one }));
      chart.setOption({ animation: false, ...option, series }, true);
      list.replaceChildren();
      for (const [name, border] of key) {
        const item = list.appendChild(document.createElement("li"));
        item.appendChild(document.createElement("i")).style.borderTop = border;
        item.append(name);
      }
      list.hidden = key.length < 2;
      holder.after(list);
    }

    const sizes = new ResizeObserver(() => {
      if (size !== sizeOf(holder)) {
        requestAnimationFrame(draw);
      }
    });
    sizes.observe(holder);
    const stopTheme = onTheme(draw);
    return {
      /** @param {(theme: Theme) => Drawing} next */
      show(next) {
        drawing = next;
        draw();
      },
      /** @param {object} action one of ECharts' */
      act: (action) => chart?.dispatchAction(action),
      dispose() {
        drawing = undefined;
        sizes.disconnect();
        stopTheme();
        chart?.dispose();
        list.remove();
      },
    };
  }

  return { number, theme, onTheme, colour, scale, tip, keyOf, plot };
})();
