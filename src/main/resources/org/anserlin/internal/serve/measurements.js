// Holds the measurement files that were dropped, and shows what came of them.
import { find, findAs, make, onClick, sentence } from "./dom.js";

const MIB = 1 << 20;

export class Measurements {
  /** @type {File[]} */
  files = [];
  setUp = findAs("set-up", HTMLFormElement);

  /**
   * @param {Start["limits"]} limits
   * @param {() => void} apply re-phases the design in hand for these files
   * @param {() => void} forget goes back to the design as simulated
   */
  constructor(limits, apply, forget) {
    this.limits = limits;
    this.apply = apply;
    const chooser = findAs("measurement-files", HTMLInputElement);
    onClick("choose-measurements", () => chooser.click());
    chooser.addEventListener("change", async () => {
      await this.add(Array.from(chooser.files ?? []));
      chooser.value = "";
    });
    onClick("apply-measurements", apply);
    onClick("forget-measurements", () => {
      this.files = [];
      find("choose-measurements").focus();
      forget();
    });
    this.setUp.addEventListener("change", () => this.files.length > 0 && apply());
    this.show(undefined);
  }

  /**
   * A file takes the place of an earlier one of its name, so one element can be measured again.
   * @param {File[]} dropped
   */
  async add(dropped) {
    const all = [...this.files.filter((old) => !dropped.some((file) => file.name === old.name)), ...dropped];
    const refusal = this.refusal(all);
    find("measurements").focus({ preventScroll: true });
    find("measurements").scrollIntoView();
    if (refusal) {
      this.complain(refusal);
      return;
    }
    try {
      // Copies, since a browser will not send a file that has changed on the disk since it was dropped.
      this.files = await Promise.all(all.map(async (file) => new File([await file.arrayBuffer()], file.name)));
    } catch {
      this.complain("One of these cannot be read. If it is a folder, open it and drop the files that are in it.");
      return;
    }
    this.apply();
  }

  /** @param {File[]} files */
  refusal(files) {
    const { file_bytes, total_bytes, files: most } = this.limits;
    const large = files.find((file) => file.size > file_bytes);
    if (large) {
      return `${large.name} is larger than the limit of ${file_bytes / MIB} MiB. Check that it is the right file.`;
    }
    return files.length > most || files.reduce((sum, file) => sum + file.size, 0) > total_bytes
      ? `The limits are ${most} files and ${total_bytes / MIB} MiB in all. Give only this array’s measurements.`
      : "";
  }

  /** @param {Result} result */
  form(result) {
    const form = new FormData(this.setUp);
    form.set("result", String(result.number));
    for (const file of this.files) {
      form.append("file", file);
    }
    return form;
  }

  /** @param {DesignView["measured"]} measured absent while the files are not applied */
  show(measured) {
    const held = this.files.length > 0;
    find("measurement-names").textContent =
      this.files.length > 8 ? `${this.files.length} files` : this.files.map((file) => file.name).join(", ");
    find("forget-measurements").hidden = !held;
    find("apply-measurements").hidden = !held || Boolean(measured);
    this.setUp.hidden = !held;
    find("measured").replaceChildren(
      ...(measured?.tables ?? []).flatMap((table) => [make("h3", {}, table.title), anserlinFigures.table(table)]),
      ...(measured?.notes ?? []).map((note) => make("div", { class: "advice" }, make("p", {}, note))),
    );
  }

  /** @param {string} message */
  complain(message) {
    find("measured").prepend(make("div", { class: "mistake", role: "alert" }, make("p", {}, sentence(message))));
  }
}
