// The first screen, and the other ways in: a band, a preset, a design file, or files dropped on the page.
import { button, find, findAs, make, onClick } from "./dom.js";
import { messageOf, notify } from "./notices.js";
import { ask } from "./server.js";

/** @param {boolean} designing */
export function showBench(designing) {
  find("welcome").hidden = designing;
  for (const part of document.querySelectorAll("[data-designing]")) {
    part.toggleAttribute("hidden", !designing);
  }
  find("go-back").hidden &&= !designing;
}

/**
 * @param {Start} start
 * @param {(step: EditStep) => void} take
 * @param {(files: File[]) => void} measure
 */
export function welcome(start, take, measure) {
  /** @param {EditStep} step */
  function begin(step) {
    showBench(true);
    find("needs-title").focus();
    take(step);
    if (start.file?.text) {
      notify("open", "plain", `Save would write this design over ${start.file.name}. Undo brings back the one before.`);
    }
  }

  /** @param {File} file */
  async function open(file) {
    try {
      if (file.size > start.limits.design_bytes) {
        throw new Error(
          `It is larger than the limit of ${start.limits.design_bytes / 1024} KiB. Check that it is the right file.`,
        );
      }
      /** @type {{text: string}} */
      const { text } = await ask("decode", file);
      /** @type {Edited} */
      const { values } = await ask("edit", { text });
      // On the command line, the file's name would have named the design.
      const unnamed = Object.keys(values).length > 0 && !values.name;
      begin({ text, changes: unnamed ? [{ key: "name", value: file.name.replace(/(\.toml)?(\.txt)?$/i, "") }] : [] });
    } catch (failure) {
      notify("open", "bad", `Cannot open ${file.name}. ${messageOf(failure)}`);
    }
  }

  for (const { name, summary, text } of start.presets) {
    const choose = button(["", () => begin({ text })]);
    choose.dataset.preset = name;
    choose.append(make("strong", {}, name), make("span", {}, summary));
    find("presets").append(make("li", {}, choose));
  }
  find("from-band").addEventListener("submit", (event) => {
    event.preventDefault();
    const { value } = findAs("first-band", HTMLInputElement);
    begin({ text: "", changes: [{ key: /\d.*(to|[-–—]).*\d/.test(value) ? "band" : "frequency", value }] });
  });
  const chooser = findAs("open-file", HTMLInputElement);
  onClick("open", () => chooser.click());
  chooser.addEventListener("change", async () => {
    await Promise.all(Array.from(chooser.files ?? [], open));
    chooser.value = "";
  });
  onClick("start-again", () => {
    showBench(false);
    find("first-band").focus();
  });
  onClick("go-back", () => {
    showBench(true);
    find("needs-title").focus();
  });
  onDrop((files) => {
    if (files.length === 1 && /\.toml(\.txt)?$/i.test(files[0].name)) {
      open(files[0]);
    } else if (find("bench").hidden) {
      notify(
        "open",
        "bad",
        "Open the design first, and then drop its measurements. A design file’s name ends in .toml.",
      );
    } else if (files.length > 0) {
      measure(files);
    }
  });
}

/** @param {(files: File[]) => void} dropped */
function onDrop(dropped) {
  const cover = find("drop");
  document.addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      cover.hidden = false;
    }
  });
  cover.addEventListener("dragleave", () => cover.toggleAttribute("hidden", true));
  document.addEventListener("drop", (event) => {
    cover.hidden = true;
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      dropped(Array.from(event.dataTransfer.files));
    }
  });
}
