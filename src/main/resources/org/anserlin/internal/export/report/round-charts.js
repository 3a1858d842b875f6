// The polar cuts, the map of axial ratio and the Smith chart.

const anserlinRoundCharts = (() => {
  const { number, colour, scale, tip, keyOf } = anserlinPlotting;

  /** @param {Theme} theme */
  const halo = ({ soft, paper }) => ({ color: soft, fontSize: 11, textBorderColor: paper, textBorderWidth: 3 });

  /** @type {(cut: PolarCut, theme: Theme) => Drawing} */
  function polar(cut, theme) {
    /** @type {Record<number, string>} */
    const names = { [-180]: "180°", [-90]: `−${cut.toward}`, 90: `+${cut.toward}`, 180: "" };
    const option = {
      polar: { radius: "80%" },
      angleAxis: {
        min: -180,
        max: 180,
        interval: 30,
        startAngle: 270,
        axisLabel: {
          color: theme.soft,
          formatter: (/** @type {number} */ angle) => names[angle] ?? `${number(angle, 0)}°`,
        },
        axisLine: { lineStyle: { color: theme.soft, opacity: 0.6 } },
        splitLine: { lineStyle: { color: theme.rule } },
      },
      radiusAxis: {
        min: cut.gain.min,
        max: cut.gain.max,
        interval: cut.gain.step,
        z: 60,
        axisLine: { show: false },
        axisTick: { show: false },
        axisLabel: {
          ...halo(theme),
          margin: 3,
          showMinLabel: false,
          verticalAlign: "bottom",
          formatter: (/** @type {number} */ gain) => number(gain, 0) + (gain === cut.gain.max ? " dBic" : ""),
        },
        splitLine: { lineStyle: { color: theme.rule } },
      },
      tooltip: {
        trigger: "axis",
        axisPointer: { axis: "angle" },
        ...tip(theme, (/** @type {Pointed[]} */ points) =>
          [`${number(points[0].value[1], 2)}°`]
            .concat(
              points.map(
                ({ seriesName, value }) =>
                  `${seriesName}: ${value[0] > cut.gain.min ? "" : "≤ "}${number(value[0], 1)} dBic`,
              ),
            )
            .join("\n"),
        ),
      },
      series: cut.series.map((series, index) => ({
        type: "line",
        coordinateSystem: "polar",
        name: series.name,
        data: series.points.map(({ x, y }) => [y, x]),
        color: colour(series.rgb, theme),
        showSymbol: false,
        z: 50 - index,
        lineStyle: { width: index === 0 ? 1.8 : 1.2 },
      })),
    };
    return { option, key: cut.series.map((line) => keyOf(line, theme)) };
  }

  /** @type {(map: AxialRatioMap, theme: Theme) => Drawing} */
  function axialRatio(map, theme) {
    const bands = [
      { gte: 0, lt: 1, color: "#4393c3", label: "Under 1 dB" },
      { gte: 1, lt: 2, color: "#92c5de", label: "1 to 2" },
      { gte: 2, lt: 3, color: "#d1e5f0", label: "2 to 3" },
      { gte: 3, lt: 6, color: "#f9c9a8", label: "3 to 6" },
      { gte: 6, color: "#d6604d", label: "Over 6 dB" },
    ];
    const axes = [map.azimuth, map.elevation].map((axis) => ({ ...axis, label: `${axis.quantity} (°)` }));
    // A heat map needs axes of categories, which lie hidden under those of angle.
    const cells = { type: "category", show: false, data: [...Array(map.side).keys()] };
    /** @type {(k: number, cell: number) => string} */
    const angle = (k, cell) => number(axes[k].min + ((axes[k].max - axes[k].min) * (cell + 0.5)) / map.side, 1);
    const option = {
      grid: { left: 54, right: 16, top: 14, bottom: 46 },
      xAxis: [scale(axes[0], 28, theme), cells],
      yAxis: [scale(axes[1], 38, theme), cells],
      visualMap: { type: "piecewise", show: false, seriesIndex: 0, pieces: bands },
      tooltip: tip(
        theme,
        (/** @type {Pointed} */ { value }) =>
          `Azimuth ${angle(0, value[0])}°, elevation ${angle(1, value[1])}°\nAxial ratio: ${number(value[2], 2)} dB`,
      ),
      series: [
        {
          type: "heatmap",
          xAxisIndex: 1,
          yAxisIndex: 1,
          progressive: 0,
          data: map.cells_db
            .map((db, at) => [at % map.side, Math.floor(at / map.side), db])
            .filter((cell) => cell[2] >= 0),
        },
        {
          type: "line",
          silent: true,
          showSymbol: false,
          color: "#5b6470",
          data: map.half_power.map(({ x, y }) => [x, y]),
        },
      ],
    };
    /** @type {[string, string][]} */
    const key = bands.map((band) => [band.label, `0.7rem solid ${band.color}`]);
    return { option, key: [...key, ["Half power", "2px solid #5b6470"]] };
  }

  /** @type {(re: number, im: number) => number[]} */
  const toPolar = (re, im) => [Math.hypot(re, im), ((Math.atan2(im, re) * 180) / Math.PI + 360) % 360];

  /**
   * The reflection (z − 1)/(z + 1) of the normalised impedance z = r + jx.
   * @type {(r: number, x: number) => number[]}
   */
  const reflection = (r, x) => toPolar((r * r + x * x - 1) / ((r + 1) ** 2 + x * x), (2 * x) / ((r + 1) ** 2 + x * x));

  /** @type {(ohm: number, point: Reflection) => string} */
  function describe(ohm, { ghz, re, im }) {
    const scaled = ohm / ((1 - re) ** 2 + im * im);
    const impedance = `${number(scaled * (1 - re * re - im * im), 1)} ${im < 0 ? "−" : "+"} j${number(scaled * 2 * Math.abs(im), 1)} Ω`;
    return `${number(ghz, 4)} GHz\n${impedance}\nReturn loss: ${number(-20 * Math.log10(Math.hypot(re, im)), 1)} dB`;
  }

  /**
   * Lines of constant resistance and reactance, and their names in ohms.
   * @type {(ohm: number, reach: number, resistances: number[], reactances: number[], theme: Theme) => object[]}
   */
  function smithGrid(ohm, reach, resistances, reactances, theme) {
    // Tangents spread the points evenly round each circle.
    const tangents = Array.from({ length: 181 }, (_, i) => Math.tan(((i / 180) * Math.PI) / 2));
    const signed = reactances.flatMap((x) => [x, -x]);
    const arcs = [0, ...signed].map((x) => tangents.map((r) => reflection(r, x)));
    const circles = resistances.flatMap((r) =>
      [1, -1].map((side) => tangents.map((x) => reflection(r, side * (r + 1) * x))),
    );
    const names = [
      ...resistances.map((r) => ({ value: reflection(r, 0), name: number(r * ohm, 1), label: { position: "bottom" } })),
      ...signed.map((x, i) => ({
        value: arcs[i + 1].find(([radius]) => radius < 0.9 * reach),
        name: `${x < 0 ? "−" : "+"}j${number(Math.abs(x) * ohm, 1)}`,
      })),
    ];
    const plain = { coordinateSystem: "polar", silent: true };
    return [
      ...[...arcs, ...circles].map((line) => ({
        ...plain,
        type: "line",
        showSymbol: false,
        data: line,
        lineStyle: { color: theme.rule, width: 1 },
      })),
      {
        ...plain,
        type: "scatter",
        symbolSize: 1,
        itemStyle: { color: "transparent", opacity: 1 },
        label: { ...halo(theme), show: true, distance: 2, formatter: "{b}" },
        data: names.filter(({ value }) => value && value[0] < 0.95 * reach),
      },
    ];
  }

  /** @type {(smith: Smith, reach: number, resistances: number[], reactances: number[], theme: Theme) => Drawing} */
  function smithChart({ ohm, design_ghz, points }, reach, resistances, reactances, theme) {
    const design = points.reduce((best, point) =>
      Math.abs(point.ghz - design_ghz) < Math.abs(best.ghz - design_ghz) ? point : best,
    );
    const marks = [
      { point: points[0], color: "#009e73" },
      { point: design, color: "#d55e00" },
      { point: points[points.length - 1], color: "#cc79a7" },
    ];
    const locus = points.map((point) => {
      const mark = marks.find((one) => one.point === point);
      return { value: toPolar(point.re, point.im), ...(mark && { symbolSize: 10, itemStyle: { color: mark.color } }) };
    });
    const unlabelled = { axisLabel: { show: false }, axisTick: { show: false }, splitLine: { show: false } };
    const option = {
      polar: { radius: "94%" },
      angleAxis: {
        ...unlabelled,
        min: 0,
        max: 360,
        startAngle: 0,
        clockwise: false,
        axisLine: { lineStyle: { color: theme.soft, opacity: 0.6 } },
      },
      radiusAxis: { show: false, min: 0, max: reach },
      tooltip: tip(theme, (/** @type {Pointed} */ { dataIndex }) => describe(ohm, points[dataIndex])),
      series: [
        ...smithGrid(ohm, reach, resistances, reactances, theme),
        {
          type: "line",
          coordinateSystem: "polar",
          z: 50,
          color: colour(0x0072b2, theme),
          symbol: "circle",
          symbolSize: reach < 1 ? 5 : 3,
          data: locus,
        },
      ],
    };
    return { option, key: marks.map(({ point, color }) => [`${number(point.ghz, 4)} GHz`, `0.7rem solid ${color}`]) };
  }

  return {
    polar,
    axialRatio,
    /** @type {(smith: Smith, theme: Theme) => Drawing} */
    smith: (smith, theme) => smithChart(smith, 1, [0.2, 0.5, 1, 2, 5], [0.2, 0.5, 1, 2, 5], theme),
    /**
     * Out to a VSWR of 1.5.
     * @type {(smith: Smith, theme: Theme) => Drawing}
     */
    smithCentre: (smith, theme) =>
      smithChart(smith, 0.2, [0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3, 1.4], [0.1, 0.2, 0.3], theme),
  };
})();
