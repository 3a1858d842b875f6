package org.anserlin.internal.units;

import org.hipparchus.complex.Complex;

/** Wavelengths, decibels and phases. Time goes as exp(+jωt), so delay is negative phase. */
public final class Waves {
    public static final double LIGHT_SPEED_MM_PER_S = 299_792_458e3;

    /** Stands for the level of an exact zero, which files cannot hold. */
    private static final double FLOOR_DB = -200;

    private Waves() {}

    /** In free space. */
    public static double wavelengthMm(double frequencyHz) {
        return LIGHT_SPEED_MM_PER_S / frequencyHz;
    }

    /** In free space, in radians per millimetre. */
    public static double wavenumber(double frequencyHz) {
        return 2 * Math.PI / wavelengthMm(frequencyHz);
    }

    public static double amplitudeToDb(double amplitude) {
        return Math.max(FLOOR_DB, 20 * Math.log10(amplitude));
    }

    public static double powerToDb(double power) {
        return Math.max(FLOOR_DB, 10 * Math.log10(power));
    }

    public static double dbToAmplitude(double db) {
        return Math.pow(10, db / 20);
    }

    public static double dbToPower(double db) {
        return Math.pow(10, db / 10);
    }

    /** Into −180° to 180°. */
    public static double wrapDeg(double deg) {
        return Math.IEEEremainder(deg, 360);
    }

    public static double levelDb(Complex wave) {
        return amplitudeToDb(wave.norm());
    }

    public static double phaseDeg(Complex wave) {
        return Math.toDegrees(wave.getArgument());
    }

    public static Complex phasor(double amplitude, double phaseDeg) {
        double phase = Math.toRadians(phaseDeg);
        return new Complex(amplitude * Math.cos(phase), amplitude * Math.sin(phase));
    }
}
