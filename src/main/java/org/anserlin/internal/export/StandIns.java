package org.anserlin.internal.export;

/**
 * What holds the place of a design's title in a costly file, so that the file serves again under another title. They
 * are noncharacters, which Unicode keeps out of people's text for such a use.
 */
public final class StandIns {
    public static final String NAME = "\uFDD0";
    public static final String REVISION = "\uFDD1";

    private StandIns() {}
}
