package org.anserlin.internal.serve;

/** A request that is turned away whole, with an HTTP status. A mistake in a design is not one: it gets an answer. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int status;

    Refusal(int status, String sentence) {
        super(sentence);
        this.status = status;
    }
}
