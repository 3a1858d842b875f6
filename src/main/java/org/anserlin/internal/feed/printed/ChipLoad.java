package org.anserlin.internal.feed.printed;

import org.anserlin.internal.parts.Load;
import org.anserlin.internal.units.Decimals;
import org.hipparchus.complex.Complex;

/**
 * A chip resistor from the end of a line to a pad with two vias. Chip and vias are inductive, so the line's own pad is
 * widened, behind a neck, to match them.
 *
 * @param gapMm between the two pads, under the chip
 * @param viaPitchMm between the two vias, which stand across the line behind the chip
 */
public record ChipLoad(
        double padLengthMm, double padWidthMm, double gapMm, double chipWidthMm, double viaPitchMm, Neck neck) {
    public static final double VIA_DRILL_MM = 0.4;
    /** How far the line's route reaches into its pad. */
    private static final double OVERLAP_MM = 0.1;

    private static final double BARE_SHARE = 0.55;
    private static final int SLICES = 6;

    // Both fitted to openEMS.
    private static final double OPEN_END_HEIGHTS = 0.65;
    private static final double VIAS_NH_PER_MM = 0.15;

    /** With the pad that matches best. */
    public static ChipLoad matched(Microstrip line, Load chip, double ohm, double frequencyHz) {
        double padLengthMm = Math.ceil(10 * Math.max(chip.lengthMm() / 2, line.widthMm())) / 10;
        double neckWidthMm = Neck.widthFor(line, frequencyHz);
        return Search.match(
                Math.max(line.widthMm(), chip.diameterMm()),
                (widthMm, neckMm) -> new ChipLoad(
                        padLengthMm,
                        widthMm,
                        Decimals.round(BARE_SHARE * chip.lengthMm(), 2),
                        chip.diameterMm(),
                        Math.max(1, chip.diameterMm()),
                        new Neck(neckWidthMm, neckMm, line.widthMm())),
                load -> load.reflection(line, ohm, frequencyHz).norm());
    }

    /** From the end of the line's route to the chip's centre. */
    public double offsetMm() {
        return padLengthMm - OVERLAP_MM + gapMm / 2;
    }

    /** From the gap to the vias' centres: room for the chip's end and its solder. */
    public double viaOffsetMm() {
        return 0.7 * gapMm + VIA_DRILL_MM;
    }

    /** Of the pad with the vias, along the line. */
    public double groundLengthMm() {
        return viaOffsetMm() + VIA_DRILL_MM;
    }

    public double groundWidthMm() {
        return viaPitchMm + 2 * VIA_DRILL_MM;
    }

    /** Where the full-width track ends, for a resistor of {@code ohm} with its film facing the board. */
    public Complex reflection(Microstrip line, double ohm, double frequencyHz) {
        double heightMm = line.laminate().thicknessMm();
        TwoPort circuit = neck.circuit(line, 0, frequencyHz)
                .reversed()
                .then(line.withWidth(padWidthMm).section(padLengthMm + OPEN_END_HEIGHTS * heightMm, frequencyHz));
        TwoPort film = TwoPort.series(new Complex(ohm / SLICES / 2));
        TwoPort slice = film.then(line.withWidth(chipWidthMm).section(gapMm / SLICES, frequencyHz))
                .then(film);
        for (int i = 0; i < SLICES; i++) {
            circuit = circuit.then(slice);
        }
        return circuit.then(line.withWidth(groundWidthMm()).section(viaOffsetMm() - VIA_DRILL_MM, frequencyHz))
                .then(TwoPort.seriesInductor(VIAS_NH_PER_MM * heightMm, frequencyHz))
                .shortedReflection(ohm);
    }
}
