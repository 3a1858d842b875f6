// What leaves the designer: the package, and the design in KiCad's terms. Each is made from the result that is shown.
import { allow, download, find, onClick } from "./dom.js";
import { dismiss, messageOf, notify } from "./notices.js";
import { ask, askForZip } from "./server.js";

/** @param {{text: string, advice: string}} clipboard */
async function copy(clipboard) {
  try {
    await navigator.clipboard.writeText(clipboard.text);
    notify("output", "plain", `Copied. ${clipboard.advice}`);
  } catch {
    // A browser lets a page copy only just after a click, and a solve may have come between.
    notify("output", "plain", "The text for KiCad is ready, but the browser wants another click before it copies.", [
      ["Copy", () => copy(clipboard)],
      ["Close", () => dismiss("output")],
    ]);
  }
}

/**
 * @param {Start} start
 * @param {() => Promise<Result | null>} fullResult waits for the solve in hand
 */
export function offerOutputs(start, fullResult) {
  /** @type {(id: string, doing: string, make: (shown: {result: number}, result: Result) => Promise<void>) => void} */
  const offer = (id, doing, make) =>
    onClick(id, async () => {
      allow(id, false);
      notify("output", "plain", `${doing}…`, []);
      try {
        const result = await fullResult();
        if (!result) {
          throw new Error("Nothing was made, since this design has not been solved.");
        }
        await make({ result: result.number }, result);
      } catch (failure) {
        notify("output", "bad", messageOf(failure));
      }
      allow(id, true);
    });

  /** @type {(id: string, route: string, place: string | null, label: string) => void} */
  const offerWriting = (id, route, place, label) => {
    find(id).hidden = place === null;
    find(id).textContent = `${label} ${place}`;
    offer(id, "Writing", async (shown) => {
      /** @type {{notes: string[]}} */
      const { notes } = await ask(route, shown);
      notify("output", "plain", notes.join("\n"));
    });
  };

  offer("download-package", "Making the package", async (shown, { stem, view }) => {
    download(await askForZip("package", shown), `${stem}.zip`);
    const missed = view.verdicts.filter((verdict) => !verdict.met).map((verdict) => verdict.requirement);
    if (missed.length > 0) {
      notify("output", "plain", `Downloaded ${stem}.zip. In simulation it falls short on: ${missed.join("; ")}.`);
    } else {
      notify("output", "brief", `Downloaded ${stem}.zip.`);
    }
  });
  offer("copy-kicad", "Making the footprints", async (shown) => {
    await copy(await ask("kicad-text", shown));
  });
  offerWriting("write-package", "write", start.package_folder, "Write the package to");
  offerWriting("write-kicad", "kicad-write", start.kicad_project, "Write to the KiCad project");
}
