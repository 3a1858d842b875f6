// A line chart, alone or over the same chart of another design.

const anserlinLineChart = (() => {
  const { number, colour, scale, tip, keyOf, plot } = anserlinPlotting;
  const PINNED_RGB = 0x777777;
  const MOST_STEPS = 10;

  /** @type {(value: number, axis: Axis) => string} */
  const withUnit = (value, axis) =>
    `${number(value, axis.unit === "GHz" ? 4 : 2)}${axis.unit === "°" ? "" : " "}${axis.unit}`;

  /**
   * An axis that also holds another's range.
   * @type {(axis: Axis, other: Axis) => Axis}
   */
  function widened(axis, other) {
    const [low, high] = [Math.min(axis.min, other.min), Math.max(axis.max, other.max)];
    const decade = 10 ** Math.floor(Math.log10(axis.step));
    const steps = [0, 1, 2, 3].flatMap((power) => [1, 2, 5].map((factor) => factor * decade * 10 ** power));
    const step =
      [axis.step, ...steps].find((size) => size >= axis.step && size * MOST_STEPS >= high - low) ?? high - low;
    return { ...axis, step, min: step * Math.floor(low / step + 1e-9), max: step * Math.ceil(high / step - 1e-9) };
  }

  /**
   * The pinned design's first line says enough, and more would hide the design in hand.
   * @type {(chart: Chart, pinned: Chart) => Chart}
   */
  const over = (chart, pinned) => ({
    ...chart,
    x: widened(chart.x, pinned.x),
    y: widened(chart.y, pinned.y),
    series: [
      ...chart.series,
      ...pinned.series
        .slice(0, 1)
        .map((line) => ({ ...line, name: `${line.name}, pinned`, rgb: PINNED_RGB, dashed: true })),
    ],
  });

  /**
   * Each line's value at x, between its own points.
   * @type {(chart: Chart, x: number) => string[]}
   */
  function reading(chart, x) {
    const values = chart.series.flatMap(({ name, points }) => {
      const above = points.findIndex(([at]) => at >= x);
      if (above < 0 || (above === 0 && points[0][0] !== x)) {
        return [];
      }
      const [[x0, y0], [x1, y1]] = [points[Math.max(0, above - 1)], points[above]];
      return `${name}: ${withUnit(x1 === x ? y1 : y0 + ((y1 - y0) * (x - x0)) / (x1 - x0), chart.y)}`;
    });
    return [withUnit(x, chart.x), ...values];
  }

  /**
   * Two upright limits bound a band, which is shaded.
   * @type {(chart: Chart, theme: Theme) => object}
   */
  function limits(chart, { soft }) {
    const upright = chart.limits.filter((limit) => limit.upright);
    const edges = upright.length === 2 ? upright : [];
    const lines = chart.limits.filter((limit) => !edges.includes(limit));
    return {
      markLine: {
        silent: true,
        symbol: "none",
        precision: 6,
        lineStyle: { color: soft, type: "dotted", width: 1.5 },
        data: lines.map((limit) => ({
          [limit.upright ? "xAxis" : "yAxis"]: limit.value,
          label: { formatter: limit.label, color: soft, position: limit.upright ? "end" : "insideEndTop" },
        })),
      },
      markArea: {
        silent: true,
        itemStyle: { color: "rgba(128, 140, 155, 0.18)" },
        label: { color: soft, position: "top" },
        data: edges.length ? [edges.map(({ label, value }) => ({ name: label, xAxis: value }))] : [],
      },
    };
  }

  /** @type {(points: number[][]) => number} */
  const span = (points) => (points.length > 0 ? points[points.length - 1][0] - points[0][0] : 0);

  /** @type {(chart: Chart, theme: Theme) => Drawing} */
  const drawing = (chart, theme) => ({
    key: chart.series.map((line) => keyOf(line, theme)),
    option: {
      grid: { left: 54, right: 16, top: 22, bottom: 46 },
      xAxis: scale(chart.x, 28, theme),
      yAxis: scale(chart.y, 38, theme),
      tooltip: {
        ...tip(theme, (/** @type {Pointed[]} */ points) => reading(chart, points[0].value[0]).join("\n")),
        trigger: "axis",
      },
      series: chart.series.map((series, index) => ({
        type: "line",
        name: series.name,
        data: series.points,
        color: colour(series.rgb, theme),
        showSymbol: series.points.length < 16 && !(series.dashed && series.points.length > 1),
        symbol: "circle",
        symbolSize: series.points.length === 1 ? 9 : 5,
        // A line that covers only part of the first would be lost under it.
        z: 50 - index + (!series.dashed && span(series.points) < span(chart.series[0].points) ? 20 : 0),
        lineStyle: { width: series.dashed ? 1.3 : 2, type: series.dashed ? "dashed" : "solid" },
        ...(index === 0 && limits(chart, theme)),
      })),
    },
  });

  /**
   * The arrow keys move along the first line, ten points at a time with Shift, and the values are read aloud.
   * @param {HTMLElement} holder
   */
  return (holder) => {
    const figure = plot(holder);
    const spoken = Object.assign(document.createElement("p"), { className: "spoken", ariaLive: "polite" });
    const listening = new AbortController();
    /** @type {Chart | undefined} */
    let shown;
    /** @type {number | undefined} */
    let at;

    /** @param {KeyboardEvent} event */
    function step(event) {
      const points = shown?.series[0]?.points ?? [];
      const stride = event.shiftKey ? 10 : 1;
      const from = at ?? points.length >> 1;
      const by = at === undefined ? 0 : stride;
      const to = { ArrowLeft: from - by, ArrowRight: from + by, Home: 0, End: points.length }[event.key];
      if (shown && to !== undefined && points.length > 0) {
        event.preventDefault();
        at = Math.max(0, Math.min(points.length - 1, to));
        figure.act({ type: "showTip", seriesIndex: 0, dataIndex: at });
        holder.before(spoken);
        spoken.textContent = reading(shown, points[at][0]).join(". ");
      }
    }

    holder.tabIndex = 0;
    holder.addEventListener("keydown", step, { signal: listening.signal });
    holder.addEventListener("blur", () => figure.act({ type: "hideTip" }), { signal: listening.signal });
    return {
      /** @type {(chart: Chart, pinned?: Chart) => void} */
      show(chart, pinned) {
        const both = pinned ? over(chart, pinned) : chart;
        [shown, at] = [both, undefined];
        figure.show((theme) => drawing(both, theme));
      },
      dispose() {
        listening.abort();
        spoken.remove();
        figure.dispose();
      },
    };
  };
})();
