// What a page that shows a DesignView calls.

const anserlinFigures = {
  lineChart: anserlinLineChart,
  sceneView: anserlinSceneView,

  /**
   * It scrolls sideways on a narrow screen.
   * @param {Table} table
   */
  table({ title, head, rows }) {
    const table = document.createElement("table");
    /** @type {(section: HTMLTableSectionElement, tag: "th" | "td", cells: TableCell[]) => void} */
    const addRow = (section, tag, cells) =>
      section.insertRow().append(
        ...cells.map(({ text, number }) =>
          Object.assign(document.createElement(tag), {
            textContent: text,
            className: number ? "number" : text.length > 60 ? "sentences" : "",
          }),
        ),
      );
    addRow(table.createTHead(), "th", head);
    const body = table.createTBody();
    for (const { cells } of rows) {
      addRow(body, "td", cells);
    }
    const holder = Object.assign(document.createElement("div"), { className: "scroll", tabIndex: 0 });
    holder.setAttribute("role", "group");
    holder.setAttribute("aria-label", title);
    holder.append(table);
    return holder;
  },
};
