// Makes and finds elements. Text only ever becomes text nodes, so nothing that a user wrote is read as markup.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, value);
  }
  element.append(...children);
  return element;
}

/**
 * @template {HTMLElement} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 * @returns {Kind}
 */
export function findAs(id, kind) {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) {
    throw new Error(`The page lacks #${id}.`);
  }
  return element;
}

/** @param {string} id */
export const find = (id) => findAs(id, HTMLElement);

/** @param {Action} action */
export function button([label, act]) {
  const made = make("button", { type: "button" }, label);
  made.addEventListener("click", act);
  return made;
}

/**
 * Unlike `disabled`, this leaves the keyboard's focus where it is.
 * @type {(id: string, usable: boolean) => void}
 */
export const allow = (id, usable) => find(id).setAttribute("aria-disabled", String(!usable));

/** @type {(id: string, act: () => unknown) => void} */
export function onClick(id, act) {
  find(id).addEventListener("click", () => find(id).getAttribute("aria-disabled") === "true" || act());
}

/**
 * The command line's messages start in lower case, since they follow a file's name. One that starts with a key, a name
 * or an option keeps its case.
 * @param {string} text
 */
export const sentence = (text) =>
  text.replace(
    /^(?:this|the|there|no|a|an|it|these|other|out|internal|cannot|element)(?= )/,
    (word) => word[0].toUpperCase() + word.slice(1),
  );

/** @type {(content: Blob, name: string) => void} */
export function download(content, name) {
  const address = URL.createObjectURL(content);
  make("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
