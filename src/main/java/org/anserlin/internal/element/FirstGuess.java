package org.anserlin.internal.element;

import org.anserlin.internal.units.Waves;

/** Where sizing starts: rough proportions of a matched element. The solver has the last word on every one. */
public final class FirstGuess {
    private FirstGuess() {}

    public static Shape of(SizingRequest request) {
        Double target = request.targetS21Db();
        double ratio = request.ratio() != null ? request.ratio() : 1.15 + 1.05 * (target == null ? 2.5 : -target);
        // The ring is about a wavelength round, and a wide one keeps its current on the inside.
        double outer = Math.min(
                Waves.wavelengthMm(request.frequencyHz()) * (0.211 + 0.047 * Math.log(ratio)),
                0.99 * request.limits().largestRadiusMm());
        double width = outer * (1 - 1 / ratio);
        double height = width / airLineWidthOverHeight(request.materials().impedanceOhm()) * 1.1;
        SizingRequest.Stock stock = request.stock();
        ShapeSpace space = new ShapeSpace(request);
        Shape shape = null;
        for (double sectorDeg = 315; shape == null; sectorDeg -= 5) {
            Shape guess = new Shape(
                    outer,
                    outer / ratio,
                    height,
                    sectorDeg,
                    0.7 * height,
                    0.43 * width,
                    stock.tipHeightMm(),
                    stock.probeWidthMm(),
                    stock.thicknessMm(),
                    stock.posts(),
                    stock.postDiameterMm());
            Shape pinned = space.shape(space.locate(guess));
            if (sectorDeg <= 260 || hasRoom(pinned, request.limits())) {
                shape = pinned;
            }
        }
        return shape;
    }

    private static boolean hasRoom(Shape shape, BuildLimits limits) {
        return shape.flatTipGapMm(limits.bendKFactor()) > limits.narrowestSlotMm()
                && shape.probeSpacingMm() > limits.leastProbeSpacingMm();
    }

    /** Wheeler's synthesis formula (1977) for a strip in air. */
    private static double airLineWidthOverHeight(double impedanceOhm) {
        double growth = Math.expm1(impedanceOhm / 29.98);
        return 8 * Math.sqrt(growth + 2 / 0.81) / growth;
    }
}
