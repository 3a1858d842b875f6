package org.anserlin.internal.cache;

/** The tag byte before each value in the cache's binary form. */
final class Tag {
    static final byte NULL = 0;
    static final byte FALSE = 1;
    static final byte TRUE = 2;
    static final byte INT = 3;
    static final byte LONG = 4;
    static final byte DOUBLE = 5;
    static final byte TEXT = 6;
    static final byte BYTES = 7;
    static final byte LIST = 8;
    static final byte MAP = 9;
    static final byte ENUM = 10;
    static final byte RECORD = 11;

    private Tag() {}
}
