package org.anserlin.internal.spec;

import java.util.List;
import java.util.stream.Stream;
import org.anserlin.internal.parts.Price;
import org.anserlin.internal.units.Waves;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked for: one design file, checked, with defaults filled in and parts resolved.
 *
 * @param band null when none is stated
 * @param goal null when none is stated
 * @param inputPowerW what loads, dividers and resistors are judged against; null when not stated
 * @param statedKeys the paths of the keys that the user gave; empty when that is not known, as in an older design.json
 */
public record Spec(
        String name,
        double frequencyHz,
        @Nullable BandSpec band,
        @Nullable GoalSpec goal,
        Polarization polarization,
        double impedanceOhm,
        @Nullable Double inputPowerW,
        ArraySpec array,
        TaperSpec taper,
        ElementSpec element,
        InterconnectSpec interconnect,
        GroundSpec ground,
        ShopSpec shop,
        DrawingSpec drawings,
        ErrorBudget budget,
        List<Price> prices,
        List<String> statedKeys) {

    private static final DrawingSpec ANY_DRAWINGS = new DrawingSpec(DrawingSpec.Paper.A4, DrawingSpec.Units.MM, "", "");

    /** The same request for another array. */
    public Spec with(ArraySpec newArray, TaperSpec newTaper) {
        return new Spec(
                name,
                frequencyHz,
                band,
                goal,
                polarization,
                impedanceOhm,
                inputPowerW,
                newArray,
                newTaper,
                element,
                interconnect,
                ground,
                shop,
                drawings,
                budget,
                prices,
                statedKeys);
    }

    /** The same request with other cables and fittings. */
    public Spec with(InterconnectSpec newInterconnect) {
        return new Spec(
                name,
                frequencyHz,
                band,
                goal,
                polarization,
                impedanceOhm,
                inputPowerW,
                array,
                taper,
                element,
                newInterconnect,
                ground,
                shop,
                drawings,
                budget,
                prices,
                statedKeys);
    }

    /** The same request with its ground plane settled, or with null on an infinite ground. */
    public Spec on(@Nullable GroundPlane plane) {
        return new Spec(
                name,
                frequencyHz,
                band,
                goal,
                polarization,
                impedanceOhm,
                inputPowerW,
                array,
                taper,
                element,
                interconnect,
                ground.on(plane),
                shop,
                drawings,
                budget,
                prices,
                statedKeys);
    }

    /** The same request, of which the user gave only these keys. */
    public Spec stating(List<String> keys) {
        return with(name, inputPowerW, shop, drawings, prices, keys);
    }

    /** With a fixed name, drawings and prices, so that requests that differ only in those are equal. */
    public Spec withoutPaperwork() {
        List<String> keys = statedKeys.stream()
                .filter(key -> !key.equals(SpecKeys.NAME.path()) && !key.startsWith("drawings."))
                .toList();
        return with("", inputPowerW, shop, ANY_DRAWINGS, List.of(), keys);
    }

    /** The same request under another name. */
    public Spec named(String newName) {
        return with(newName, inputPowerW, shop, drawings, prices, statedKeys);
    }

    /**
     * With a fixed value for all that changes no element, no line and no prediction, so that such requests are equal. It
     * still knows if it {@link #statesTaper}.
     */
    public Spec physicsOnly() {

        boolean uniformByChoice = statesTaper() && taper.kind() == TaperSpec.Kind.UNIFORM;
        return with(
                "",
                null,
                shop.limitsOnElements(),
                ANY_DRAWINGS,
                List.of(),
                uniformByChoice ? List.of(SpecKeys.TAPER.path()) : List.of());
    }

    /** Whether the user is known to have given a key, such as {@code array.steer}. */
    public boolean states(String key) {
        return statedKeys.contains(key);
    }

    /** Whether the user is known to have left a key to its default. */
    public boolean omits(String key) {
        return !statedKeys.isEmpty() && !states(key);
    }

    /** Whether the amplitudes are the user's choice, and not uniform for want of one. */
    public boolean statesTaper() {
        return taper.kind() != TaperSpec.Kind.UNIFORM || states(SpecKeys.TAPER.path());
    }

    /** Whether the ground plane is ordered as a circuit board: under a printed feed or standoffs, or from a shop that cuts no metal. */
    public boolean groundIsBoard() {
        return interconnect.kind() == InterconnectSpec.Kind.PRINTED
                || element.construction() == Construction.STANDOFF
                || !shop.abilities().can(Abilities.Operation.CUTTING);
    }

    /** Whether any amplitudes will do, since neither a taper nor phases were given. */
    public boolean leavesTaperFree() {
        return !statesTaper() && taper.phasesDeg().isEmpty();
    }

    /** The share of the input that a tree of bought dividers sends to the chains, and not to the loads on its spare outputs. */
    public double shareToChains() {
        GridSpec grid = array.grid();
        if (grid == null || interconnect.kind() == InterconnectSpec.Kind.PRINTED) {
            return 1;
        }
        int chains = grid.chainLengths(array.rows()).size();
        return (double) chains / DividerLevels.outputsFor(chains);
    }

    /** Whether the user has said what the antenna must do: a band, or any goal. */
    public boolean statesNeeds() {
        return band != null || goal != null;
    }

    /** The lowest frequency at which the antenna must work, the design frequency, and the highest, each once. */
    public List<Double> judgedFrequenciesHz() {
        return band == null
                ? List.of(frequencyHz)
                : Stream.of(band.lowHz(), frequencyHz, band.highHz()).distinct().toList();
    }

    /** How far the band reaches from the design frequency, as a share of it; 0 with no band. */
    public double bandReach() {
        return band == null ? 0 : band.reachFrom(frequencyHz);
    }

    public double wavelengthMm() {
        return Waves.wavelengthMm(frequencyHz);
    }

    /** How far an element at this place must lag one at the origin to steer the beam, whole turns included. */
    public double steeringLagDeg(double xMm, double yMm) {
        return 360 * yMm / wavelengthMm() * Math.sin(Math.toRadians(array.steerDeg()))
                + 360 * xMm / wavelengthMm() * Math.sin(Math.toRadians(array.steerXDeg()));
    }

    /** An isolated element has no coupling to correct. Refinement trusts the solver, which a measured curve overrules. */
    public boolean willBeRefined() {
        return array.refine() && array.elements() > 1 && element.measuredCurve().isEmpty();
    }

    private Spec with(
            String newName,
            @Nullable Double newPowerW,
            ShopSpec newShop,
            DrawingSpec newDrawings,
            List<Price> newPrices,
            List<String> newKeys) {
        return new Spec(
                newName,
                frequencyHz,
                band,
                goal,
                polarization,
                impedanceOhm,
                newPowerW,
                array,
                taper,
                element,
                interconnect,
                ground,
                newShop,
                newDrawings,
                budget,
                newPrices,
                newKeys);
    }
}
