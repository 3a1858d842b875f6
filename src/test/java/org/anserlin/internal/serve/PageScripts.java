package org.anserlin.internal.serve;

/** What the tests run inside the page, to do what no hand could. */
final class PageScripts {
    /** Sets the spacing 200 times, ending at 120 mm, and lists the states of the page in {@code states}. */
    static final String QUICK_CHANGES = """
                window.states = [];
                new MutationObserver(() => states.push(document.body.dataset.state)).observe(document.body, {attributes: true});
                const field = document.getElementById('key-array.spacing');
                (async () => {
                  for (let tenths = 1001; tenths <= 1200; tenths++) {
                    field.value = `${tenths / 10} mm`;
                    field.dispatchEvent(new Event('input'));
                    field.dispatchEvent(new Event('change'));
                    await new Promise((done) => setTimeout(done, tenths % 25 === 0 ? 60 : 5));
                  }
                })();
                """;

    /** Sends 30 solves at once, and returns the name of the last event of each. */
    static final String FLOOD_OF_SOLVES = """
                const text = document.querySelector('#text').value;
                return Promise.all(Array.from({length: 30}, (_, i) =>
                  fetch('api/solve', {method: 'POST', body: JSON.stringify({text: `${text}steer = ${1 + i / 10}`})})
                    .then((answer) => answer.text())
                    .then((events) => Object.keys(JSON.parse(events.trim().split('\\n').pop()))[0])));
                """;

    /** Makes a browser seem to lack WebGL. */
    static final String NO_WEB_GL = """
            { const get = HTMLCanvasElement.prototype.getContext;
              HTMLCanvasElement.prototype.getContext = function (kind) { return kind === '2d' ? get.call(this, kind) : null; }; }
            """;

    private PageScripts() {}
}
