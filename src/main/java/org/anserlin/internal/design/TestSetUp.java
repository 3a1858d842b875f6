package org.anserlin.internal.design;

import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.feed.Link;
import org.anserlin.internal.parts.Cable;
import org.anserlin.internal.parts.Connector;
import org.anserlin.internal.units.Quantity;

/**
 * What lay between the analyser's calibration plane and each port of a measured element. The parts add up.
 *
 * @param pigtailMm of the design's own cable
 * @param atConnectors whether the design's connector pigtails were there too
 */
public record TestSetUp(double pigtailMm, double pigtailPs, double pigtailLossDb, boolean atConnectors) {
    public Rephaser.Options options(ArrayDesign design, boolean choose, boolean trusted) {
        requireWithin("--tail-length", pigtailMm, 5000, Quantity.LENGTH);
        requireWithin("--tail-delay", pigtailPs, 50_000, Quantity.DELAY);
        requireWithin("--tail-loss", pigtailLossDb, 40, Quantity.LEVEL);
        double frequencyHz = design.spec().frequencyHz();
        Cable cable = design.spec().interconnect().cable();
        Connector connector = design.spec().interconnect().connector();
        double jacketMm = pigtailMm + (atConnectors ? ownPigtail(design).jacketLengthMm() : 0);
        // The analyser is calibrated to the mating plane, so each pigtail brings half a pair.
        double pairs = atConnectors ? 0.5 : 0;
        return new Rephaser.Options(
                jacketMm * cable.delayDegPerMm(frequencyHz)
                        + pairs * connector.pairDelayDeg(frequencyHz)
                        + 360e-12 * frequencyHz * pigtailPs,
                jacketMm * cable.lossDbPerMm(frequencyHz) + pairs * connector.pairLossDb() + pigtailLossDb,
                choose,
                trusted);
    }

    /** Refuses the value of an option that is negative or above its limit. */
    public static void requireWithin(String option, double value, double most, Quantity kind) {
        if (value < 0 || value > most) {
            throw new InputException(Problem.at(
                    option, "it must be from 0 to " + kind.print(most) + ".", "Check the value's sign and unit."));
        }
    }

    private static Link ownPigtail(ArrayDesign design) {
        return design.feed().leads().stream()
                .filter(design.feed()::countedInCable)
                .findFirst()
                .orElseThrow(() -> new InputException(Problem.at(
                        "--at-connectors",
                        "this design has no connector pigtails between its elements.",
                        "State your test pigtails with --tail-length or --tail-delay.")));
    }
}
