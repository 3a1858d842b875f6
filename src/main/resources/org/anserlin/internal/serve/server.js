// Talks to the server. Paths are relative, so each request carries the token that is in the page's address.

/** The server did not answer, or another run has its port. */
export class Lost extends Error {}

/** Sends "lost" and "found". */
export const connection = new EventTarget();

export let lost = false;

/** @param {boolean} answered */
function note(answered) {
  if (lost === answered) {
    lost = !answered;
    connection.dispatchEvent(new Event(lost ? "lost" : "found"));
  }
}

/** @param {AbortSignal | undefined} signal */
function failure(signal) {
  if (!signal?.aborted) {
    note(false);
  }
  return new Lost("The designer’s server does not answer.");
}

/**
 * Resolves when the answer begins.
 * @param {string} route
 * @param {object} body
 * @param {AbortSignal} [signal]
 */
export async function post(route, body, signal) {
  const sent = body instanceof Blob || body instanceof FormData ? body : JSON.stringify(body);
  const response = await fetch(`api/${route}`, { method: "POST", body: sent, signal }).catch(() => null);
  if (!response || response.status === 403) {
    throw failure(signal);
  }
  note(true);
  if (!response.ok) {
    throw new Error(await response.text());
  }
  return response;
}

/** @param {string} line */
function parse(line) {
  const answer = JSON.parse(line);
  if (answer.error) {
    throw new Error(answer.error);
  }
  return answer;
}

/**
 * @template Answer
 * @param {string} route
 * @param {object} body
 * @returns {Promise<Answer>}
 */
export async function ask(route, body = {}) {
  const response = await post(route, body);
  return parse(await response.text().catch(() => Promise.reject(failure(undefined))));
}

/** @type {(route: string, body: object) => Promise<Blob>} */
export async function askForZip(route, body) {
  const response = await post(route, body);
  return response.headers.get("Content-Type") === "application/zip" ? response.blob() : parse(await response.text());
}

/**
 * The events of a solve, as they come.
 * @param {Response} response
 * @param {AbortSignal} signal
 * @returns {AsyncGenerator<SolveEvent>}
 */
export async function* events(response, signal) {
  const reader = /** @type {ReadableStream<Uint8Array>} */ (response.body)
    .pipeThrough(new TextDecoderStream())
    .getReader();
  let unfinished = "";
  for (;;) {
    const { done, value } = await reader.read().catch(() => Promise.reject(failure(signal)));
    if (done) {
      return;
    }
    const lines = value.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? "";
    for (const line of lines) {
      yield parse(line);
    }
  }
}
