package org.anserlin.internal.parts;

/**
 * A bought equal, in-phase, two-way divider: a box with its input on one face and both outputs on the opposite one.
 *
 * @param widthMm along the face with the outputs
 * @param depthMm from the input face to the output face
 * @param excessLossDb beyond the 3 dB of the split
 */
public record Divider(
        String name,
        double widthMm,
        double depthMm,
        double heightMm,
        double outputPitchMm,
        double excessLossDb,
        boolean nominal) {}
