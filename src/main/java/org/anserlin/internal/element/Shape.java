package org.anserlin.internal.element;

import java.util.ArrayList;
import java.util.List;
import org.anserlin.internal.geometry.Vec2;

/**
 * One element's dimensions, about its own centre, with the gap centred on −y and mirror symmetry in x.
 *
 * <p>Dimensions run to the sheet's underside, and to the sharp corner that a bend would have with no radius.
 *
 * @param finLengthMm the fin's run, seen from above
 * @param probeWidthMm the strip that stands for the pin in the solver: twice the pin's diameter
 * @param posts how many dielectric posts carry the sector
 */
public record Shape(
        double outerRadiusMm,
        double innerRadiusMm,
        double heightMm,
        double sectorDeg,
        double finLengthMm,
        double tipWidthMm,
        double tipHeightMm,
        double probeWidthMm,
        double thicknessMm,
        int posts,
        double postDiameterMm) {

    /** Λ = b/a. */
    public double ratio() {
        return outerRadiusMm / innerRadiusMm;
    }

    public double widthMm() {
        return outerRadiusMm - innerRadiusMm;
    }

    public double widthOverHeight() {
        return widthMm() / heightMm;
    }

    public double meanRadiusMm() {
        return (outerRadiusMm + innerRadiusMm) / 2;
    }

    public double pinDiameterMm() {
        return probeWidthMm / 2;
    }

    /** Half the angle that the metal does not span. */
    public double halfGapRad() {
        return Math.toRadians(360 - sectorDeg) / 2;
    }

    /** The unit vector along the sector's radial edge at port 1, pointing outward. Port 2's is its mirror image. */
    public Vec2 edgeDirection() {
        return Vec2.polar(1, halfGapRad() - Math.PI / 2);
    }

    /** The unit vector along which port 1's fin runs into the gap, seen from above. */
    public Vec2 finDirection() {
        return edgeDirection().left().times(-1);
    }

    /** The middle of a fin's tip edge, seen from above, where the probe rises. Port 1 is at x > 0. */
    public Vec2 probe(int port) {
        Vec2 first = edgeDirection().times(meanRadiusMm()).plus(finDirection().times(finLengthMm));
        return port == 1 ? first : first.mirrored();
    }

    public double probeSpacingMm() {
        return 2 * probe(1).x();
    }

    /** The fin's length along its slope. */
    public double finSlantMm() {
        return Math.hypot(finLengthMm, heightMm - tipHeightMm);
    }

    /** How far each fin is bent down from the plane of the sector. */
    public double bendRad() {
        return Math.atan2(heightMm - tipHeightMm, finLengthMm);
    }

    /**
     * How much longer the flat blank is than its sharp-cornered underside, at each bend. The underside is the inside
     * of the bend, whose radius is one thickness.
     */
    public double bendGainMm(double kFactor) {
        return thicknessMm * (bendRad() * (1 + kFactor) - 2 * Math.tan(bendRad() / 2));
    }

    /** The gap between the fins' tips on the flat blank; negative when they would cross. */
    public double flatTipGapMm(double kFactor) {
        double run = finSlantMm() + bendGainMm(kFactor);
        return 2 * ((meanRadiusMm() - tipWidthMm / 2) * Math.sin(halfGapRad()) - run * Math.cos(halfGapRad()));
    }

    /** The posts stand on the mean radius, each in the middle of an equal share of the sector. */
    public List<Vec2> postCentres() {
        List<Vec2> centres = new ArrayList<>();
        for (int i = 0; i < posts; i++) {
            double fromAxisDeg = sectorDeg * ((i + 0.5) / posts - 0.5);
            centres.add(Vec2.polar(meanRadiusMm(), Math.toRadians(90 + fromAxisDeg)));
        }
        return List.copyOf(centres);
    }
}
