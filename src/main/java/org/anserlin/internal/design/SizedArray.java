package org.anserlin.internal.design;

import java.util.List;
import org.anserlin.internal.element.SizingRequest;
import org.anserlin.internal.feed.Feed;

/**
 * An array whose elements were each sized alone, and phased.
 *
 * @param requests what each element was sized for
 * @param efficiency by the chain formula, as the mean over the chains
 */
record SizedArray(
        List<Element> elements, List<SizingRequest> requests, Feed feed, double efficiency, List<String> warnings) {}
