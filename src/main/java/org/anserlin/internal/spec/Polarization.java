package org.anserlin.internal.spec;

/** The sense of circular polarisation, as the IEEE defines it. */
public enum Polarization {
    RHCP,
    LHCP;

    /** Port 1, at x > 0, sends the wave counter-clockwise seen from above, which is right-handed. */
    public int inputPort() {
        return this == RHCP ? 1 : 2;
    }

    public int outputPort() {
        return 3 - inputPort();
    }

    /** The sign of x at the fed ports. */
    public int inputSide() {
        return this == RHCP ? 1 : -1;
    }
}
