package org.anserlin.internal.plot;

import java.util.List;

/**
 * A line chart.
 *
 * @param id a plain word, unique on its page
 */
public record Chart(String id, String title, Axis x, Axis y, List<Series> series, List<Limit> limits) {
    /** A labelled line right across the chart: level at a value of y, or upright at a value of x. Two upright ones bound a band. */
    public record Limit(String label, boolean upright, double value) {}
}
