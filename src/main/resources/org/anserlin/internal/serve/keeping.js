// Keeps the user's work: in the opened file, in a download, and meanwhile as a draft in the browser.
import { download, find } from "./dom.js";
import { dismiss, messageOf, notify } from "./notices.js";
import { ask, connection, Lost } from "./server.js";

const WATCH_MS = 2000;

export class Keeping {
  /** Whether the browser holds a draft of the present work. */
  drafted = true;
  /** A draft from an earlier run is left alone until there is new work to keep. */
  touched = false;
  /** The version on the disk that the user has been told of. */
  told = "";
  saves = 0;

  /**
   * @param {Start["file"]} file
   * @param {import("./session.js").Session} session
   */
  constructor(file, session) {
    this.file = file;
    this.session = session;
    /** The version that the work started from, or was last saved as. */
    this.base = { text: file?.text ?? "", stamp: file?.stamp ?? "" };
    this.storageKey = `anserlin draft ${file?.path ?? ""}`;
    connection.addEventListener("lost", () => this.tellLost());
    connection.addEventListener("found", () => dismiss("lost"));
    this.watch();
  }

  get unsaved() {
    return this.session.textWithWaiting() !== this.base.text;
  }

  /** The design's name decides the package's bytes. Where the text has none, the file's name stands for it. */
  get fileName() {
    const name = this.session.values.name?.replace(/[^\p{L}\p{N}_-]+/gu, "-").replace(/^-|-$/g, "");
    return this.file?.name ?? `${name || "design"}.toml`;
  }

  /** After a reload the work is back at once. That of an earlier run is only offered, since it may have been given up. */
  start() {
    const draft = this.draft();
    if (this.base.text !== "") {
      this.session.take({ text: this.base.text });
    }
    if (!draft || (draft.text === this.base.text && draft.waiting.length === 0)) {
      return;
    }
    const restore = () => {
      dismiss("draft");
      this.base = { ...this.base, stamp: draft.stamp };
      for (const step of [{ text: draft.text }, ...draft.waiting]) {
        this.session.take({ text: step.text, changes: step.changes });
      }
    };
    const discard = () => {
      dismiss("draft");
      this.touched = true;
      this.update();
    };
    if (draft.run === location.pathname) {
      restore();
    } else {
      notify("draft", "plain", "This browser has edits from an earlier run that were not saved.", [
        ["Restore them", restore],
        ["Discard them", discard],
      ]);
    }
  }

  /** @returns {Draft | null} */
  draft() {
    try {
      const draft = JSON.parse(localStorage.getItem(this.storageKey) ?? "null");
      return typeof draft?.text === "string" && Array.isArray(draft.waiting) ? draft : null;
    } catch {
      return null;
    }
  }

  update() {
    const { text, waiting } = this.session;
    const { unsaved } = this;
    find("file-name").textContent = this.file || text ? this.fileName : "";
    find("unsaved").textContent = unsaved ? "not saved" : "";
    document.title = text ? `${this.fileName} · Anserlin` : "Anserlin designer";
    this.touched ||= unsaved;
    try {
      if (unsaved) {
        /** @type {Draft} */
        const draft = { text, waiting, run: location.pathname, stamp: this.base.stamp };
        localStorage.setItem(this.storageKey, JSON.stringify(draft));
      } else if (this.touched) {
        localStorage.removeItem(this.storageKey);
      }
      this.drafted = true;
    } catch {
      this.drafted = false;
    }
  }

  async download() {
    await this.session.resume();
    const text = this.session.textWithWaiting();
    download(new Blob([text], { type: "application/toml" }), this.fileName);
    if (!this.file && this.session.waiting.length === 0) {
      this.base = { text, stamp: "" };
      this.update();
    }
  }

  async save() {
    if (!this.file) {
      return this.download();
    }
    await this.session.resume();
    const { text } = this.session;
    this.saves++;
    try {
      /** @type {{stamp?: string}} */
      const { stamp } = await ask("save", { text, stamp: this.base.stamp });
      if (stamp === undefined) {
        this.tellChanged(await ask("file"), "Nothing was saved. ");
      } else {
        this.base = { text, stamp };
        this.update();
        notify("file", "brief", `Saved ${this.file.name}.`);
      }
    } catch (failure) {
      notify("file", "bad", `Nothing was saved. ${messageOf(failure)}`);
    } finally {
      this.saves++;
    }
  }

  /** Asks after the file, which also shows the server that a page is open, and the page that the server runs. */
  async watch() {
    const { saves } = this;
    try {
      /** @type {FileVersion} */
      const now = await ask("file");
      // An answer that crossed a save says nothing.
      if (saves === this.saves && saves % 2 === 0 && now.stamp !== this.base.stamp) {
        if (!this.unsaved && now.text !== "") {
          this.load(now);
        } else if (now.stamp !== this.told) {
          this.tellChanged(now, "");
        }
      }
    } catch (failure) {
      if (!(failure instanceof Lost) && this.told !== messageOf(failure)) {
        this.told = messageOf(failure);
        notify("file", "bad", this.told);
      }
    }
    setTimeout(() => this.watch(), WATCH_MS);
  }

  /** @param {FileVersion} version */
  load(version) {
    this.base = version;
    if (version.text !== "") {
      this.session.take({ text: version.text });
    }
    this.update();
    notify(
      "file",
      "brief",
      version.text ? `Loaded ${this.fileName}, which was changed elsewhere.` : `Save will write ${this.fileName} anew.`,
    );
  }

  /** @type {(now: FileVersion, lead: string) => void} */
  tellChanged(now, lead) {
    this.told = now.stamp;
    const [what, choice] = now.text
      ? [
          "was changed elsewhere, and will not be overwritten. If you load it, Undo brings your edits back",
          "Load the file",
        ]
      : ["was emptied or removed elsewhere", "Keep my design"];
    notify("file", "bad", `${lead}${this.fileName} ${what}.`, [
      [choice, () => this.load(now)],
      ["Download my version", () => this.download()],
    ]);
  }

  tellLost() {
    const command = ["anserlin serve", this.file && `"${this.file.path}"`, `--port ${location.port || 80}`]
      .filter(Boolean)
      .join(" ");
    const kept = this.drafted
      ? `Your edits are kept in this browser. To go on, run ${command} and open the new address.`
      : "This browser cannot store your edits, so download them before you close the page.";
    notify("lost", "bad", `The designer’s server has stopped. ${kept}`, [
      ["Download the design file", () => this.download()],
    ]);
  }
}
