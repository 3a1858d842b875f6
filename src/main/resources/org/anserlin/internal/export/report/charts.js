// Draws each chart of the page's data with ECharts.
"use strict";
(() => {
  const INK = "#4a5360";
  const number = (value, places) => String(+value.toFixed(places)).replace("-", "−");
  const withUnit = (value, axis) => `${number(value, axis.unit === "GHz" ? 4 : 2)} ${axis.unit}`;

  const scale = (axis, nameGap) => ({
    type: "value",
    name: axis.label,
    nameLocation: "middle",
    nameGap,
    nameTextStyle: { color: INK },
    min: axis.min,
    max: axis.max,
    interval: axis.step,
    axisLabel: { color: INK, formatter: (value) => number(value, 6), hideOverlap: true },
    axisLine: { onZero: false, lineStyle: { color: "#9aa3ae" } },
    splitLine: { lineStyle: { color: "#e6e9ed" } },
  });

  const limits = (chart) => ({
    silent: true,
    symbol: "none",
    precision: 6,
    lineStyle: { color: INK, type: "dotted" },
    data: chart.limits.map((limit) => ({
      [limit.upright ? "xAxis" : "yAxis"]: limit.value,
      label: { formatter: limit.label, color: INK, position: limit.upright ? "end" : "insideEndTop" },
    })),
  });

  const option = (chart) => ({
    animation: false,
    grid: { left: 54, right: 16, top: 22, bottom: 46 },
    xAxis: scale(chart.x, 28),
    yAxis: scale(chart.y, 38),
    tooltip: {
      trigger: "axis",
      renderMode: "richText",
      confine: true,
      formatter: (points) =>
        [withUnit(points[0].value[0], chart.x)]
          .concat(points.map((point) => `${point.seriesName}: ${withUnit(point.value[1], chart.y)}`))
          .join("\n"),
    },
    series: chart.series.map((series, index) => ({
      type: "line",
      name: series.name,
      data: series.points,
      color: colour(series),
      showSymbol: series.points.length < 16,
      symbol: "circle",
      symbolSize: 5,
      z: 50 - index,
      lineStyle: { width: series.dashed ? 1.3 : 2, type: series.dashed ? "dashed" : "solid" },
      markLine: index === 0 ? limits(chart) : undefined,
    })),
  });

  const colour = (series) => "#" + series.rgb.toString(16).padStart(6, "0");

  // The key is ordinary text, so that it wraps on a narrow screen.
  function addKey(holder, chart) {
    const key = Object.assign(document.createElement("ul"), { className: "key" });
    for (const series of chart.series) {
      const item = key.appendChild(document.createElement("li"));
      const mark = item.appendChild(document.createElement("i"));
      mark.style.borderTop = `3px ${series.dashed ? "dotted" : "solid"} ${colour(series)}`;
      item.append(series.name);
    }
    holder.after(key);
  }

  for (const chart of JSON.parse(document.getElementById("data").textContent).charts) {
    const holder = document.querySelector(`[data-chart="${chart.id}"]`);
    if (holder) {
      const plot = echarts.init(holder, null, { renderer: "svg" });
      plot.setOption(option(chart));
      new ResizeObserver(() => plot.resize()).observe(holder);
      if (chart.series.length > 1) {
        addKey(holder, chart);
      }
    }
  }
})();
