package org.anserlin.internal.element;

/**
 * How far one dimension may stray, and why. Sensitivities are per millimetre, or per degree for an angle.
 *
 * @param plusMinus in the dimension's own unit
 * @param critical whether it takes a large share of the error budget
 * @param s11RePerUnit with {@code s11ImPerUnit}, the change in the complex reflection
 */
public record Tolerance(
        Dimension dimension,
        double plusMinus,
        boolean critical,
        double s21DbPerUnit,
        double s21DegPerUnit,
        double s11RePerUnit,
        double s11ImPerUnit) {}
