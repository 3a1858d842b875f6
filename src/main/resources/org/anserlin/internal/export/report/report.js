// Draws each figure of the page's data, if the page has a place for it.

(() => {
  /** @type {PageData} */
  const data = JSON.parse(document.getElementById("data")?.textContent ?? "");
  const { smith, map } = data;

  /** @type {(id: string) => HTMLElement | null} */
  const holderOf = (id) => document.querySelector(`[data-chart="${id}"]`);

  /** @type {(id: string, drawing: (theme: Theme) => Drawing, renderer: "svg" | "canvas") => void} */
  function draw(id, drawing, renderer) {
    const holder = holderOf(id);
    if (holder) {
      anserlinPlotting.plot(holder, renderer).show(drawing);
    }
  }

  for (const chart of data.charts) {
    const holder = holderOf(chart.id);
    if (holder) {
      anserlinLineChart(holder).show(chart);
    }
  }
  for (const cut of data.polar ?? []) {
    draw(cut.id, (theme) => anserlinRoundCharts.polar(cut, theme), "svg");
  }
  if (map) {
    draw("axial-ratio-map", (theme) => anserlinRoundCharts.axialRatio(map, theme), "canvas");
  }
  if (smith) {
    draw("smith", (theme) => anserlinRoundCharts.smith(smith, theme), "svg");
    draw("smith-centre", (theme) => anserlinRoundCharts.smithCentre(smith, theme), "svg");
  }
  const canvas = document.getElementById("view");
  if (data.parts && canvas instanceof HTMLCanvasElement) {
    const view = anserlinSceneView(canvas);
    view.bind(document);
    view.show(data);
  }
})();
