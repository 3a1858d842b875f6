package org.anserlin.internal.parts;

import org.anserlin.internal.units.Waves;

/**
 * A coaxial cable. Its loss in dB/m is k1·√f + k2·f, with f in GHz.
 *
 * @param bendRadiusMm the smallest inside radius
 * @param nominal true when the figures are second-hand or calculated, not measured
 */
public record Cable(
        String name,
        double impedanceOhm,
        double outerDiameterMm,
        double dielectricDiameterMm,
        double pinDiameterMm,
        double velocityFactor,
        double lossK1,
        double lossK2,
        double bendRadiusMm,
        boolean nominal) {

    public double lossDbPerMm(double frequencyHz) {
        double ghz = frequencyHz / 1e9;
        return (lossK1 * Math.sqrt(ghz) + lossK2 * ghz) / 1000;
    }

    public double delayDegPerMm(double frequencyHz) {
        return 360 / (velocityFactor * Waves.wavelengthMm(frequencyHz));
    }

    /** The same sizes, with another delay and loss. */
    public Cable withFigures(double newVelocityFactor, double newLossK1, double newLossK2, boolean stillNominal) {
        return new Cable(
                name,
                impedanceOhm,
                outerDiameterMm,
                dielectricDiameterMm,
                pinDiameterMm,
                newVelocityFactor,
                newLossK1,
                newLossK2,
                bendRadiusMm,
                stillNominal);
    }
}
