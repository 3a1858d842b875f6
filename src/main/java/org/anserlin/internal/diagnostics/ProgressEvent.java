package org.anserlin.internal.diagnostics;

/** A stage of long work that has just begun. */
public sealed interface ProgressEvent {
    /** One line for the user. */
    String text();

    /** The search for this many shapes, on the coarse mesh. */
    record Sizing(int shapes) implements ProgressEvent {
        @Override
        public String text() {
            return "Sizing " + elements(shapes);
        }
    }

    /** Their finish on the default mesh, with the feed's own pin. */
    record Fitting(int shapes) implements ProgressEvent {
        @Override
        public String text() {
            return "Fitting " + elements(shapes) + " to the feed";
        }
    }

    /** The comparison of so many layouts, by formula and on the coarse mesh. */
    record Comparing(int layouts) implements ProgressEvent {
        @Override
        public String text() {
            return "Comparing " + layouts + " layouts";
        }
    }

    /** The full solution of one of them, in words. */
    record Trying(String layout) implements ProgressEvent {
        @Override
        public String text() {
            return "Trying " + layout;
        }
    }

    /** One step of refinement, counted from 1. */
    record Refining(int step) implements ProgressEvent {
        @Override
        public String text() {
            return "Refining with all elements coupled, step " + step;
        }
    }

    /** The final solution across the band, as designed or with measured elements. */
    record Sweeping(boolean asBuilt) implements ProgressEvent {
        @Override
        public String text() {
            return asBuilt ? "Solving the array as built" : "Solving the whole array across the band";
        }
    }

    /** Anything else that is worth a line, such as a slower library standing in. */
    record Notice(String text) implements ProgressEvent {}

    private static String elements(int count) {
        return count + (count == 1 ? " element" : " distinct elements");
    }
}
