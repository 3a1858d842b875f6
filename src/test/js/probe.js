// Appended to a page under test: uses it, then writes what it saw into the element "probe".
addEventListener("load", async () => {
  const settle = () => new Promise((resume) => setTimeout(resume, 100));
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const seen = { charts: {}, views: [] };
  await settle();
  for (const holder of all("[data-chart]")) {
    const lines = all("path", holder).filter((path) => path.getAttribute("stroke-linejoin") === "bevel");
    seen.charts[holder.dataset.chart] = lines.map((path) => path.getAttribute("d").split("L").length);
  }
  const map = document.querySelector("[data-chart=axial-ratio-map] canvas");
  const colours = map
    ? new Uint32Array(map.getContext("2d").getImageData(0, 0, map.width, map.height).data.buffer)
    : [];
  seen.mapped = colours.reduce((count, pixel) => count + (pixel !== 0), 0) / Math.max(1, colours.length);
  const canvas = document.getElementById("view");
  const acts = [
    () => {},
    () => document.querySelector("[data-pattern]")?.click(),
    () => canvas.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowLeft" })),
    () => document.querySelector("[data-plates]").click(),
  ];
  for (const act of canvas ? acts : []) {
    act();
    await settle();
    const { width, height } = canvas;
    const pen = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d");
    pen.drawImage(canvas, 0, 0);
    const bytes = pen.getImageData(0, 0, width, height).data;
    const pixels = new Uint32Array(bytes.buffer);
    seen.views.push(pixels.reduce((count, pixel) => count + (pixel !== 0), 0) / pixels.length);
  }
  const gain = document.querySelector("[data-chart=gain]");
  gain?.dispatchEvent(new KeyboardEvent("keydown", { key: "End" }));
  await settle();
  seen.read = [".tip", ".spoken"].map((selector) => document.querySelector(selector)?.textContent);
  seen.labelColour = gain?.querySelector("text").getAttribute("fill");
  seen.overflows = document.documentElement.scrollWidth > innerWidth;
  seen.fetched = performance.getEntriesByType("resource").map((entry) => entry.name);
  seen.headings = all("h1, h2").map((heading) => heading.textContent);
  seen.text = document.querySelector("main").innerText;
  const result = Object.assign(document.createElement("pre"), { id: "probe" });
  result.textContent = encodeURIComponent(JSON.stringify(seen));
  document.body.replaceChildren(result);
});
