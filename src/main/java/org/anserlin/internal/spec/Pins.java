package org.anserlin.internal.spec;

import org.jspecify.annotations.Nullable;

/** Dimensions that the user fixed for all elements. Sizing chooses those that are null. */
public record Pins(
        @Nullable Double outerRadiusMm,
        @Nullable Double innerRadiusMm,
        @Nullable Double heightMm,
        @Nullable Double widthOverHeight,
        @Nullable Double sectorDeg,
        @Nullable Double finLengthMm,
        @Nullable Double tipWidthMm) {

    public static final Pins NONE = new Pins(null, null, null, null, null, null, null);
}
