package org.anserlin.internal.spec;

import java.util.Objects;
import java.util.Optional;
import org.anserlin.internal.units.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * The {@code [shop]} table: what the shop can make, and how many.
 *
 * @param quantity arrays to build
 * @param spareFraction extra parts, as a share of those needed
 * @param kerfMm width of the cut to compensate; 0 leaves that to the cutter
 * @param narrowestWebMm least metal between two cuts
 * @param shortestFlangeMm least length of metal beyond a bend line
 * @param finestToleranceMm the tightest ± that drawings may ask for
 * @param panelWidthMm with {@code panelLengthMm}, the largest board that the board house makes in the design's laminate
 * @param notches whether parts get the notches that tell kinds apart and locate pins
 * @param profile the name of the profile whose limits bind; null when they only warn
 * @param abilities null only in a stored design that has none, which reads as {@link Abilities#ANY}
 */
public record ShopSpec(
        int quantity,
        double spareFraction,
        double stockWidthMm,
        double stockLengthMm,
        double kerfMm,
        DxfDialect dxf,
        double smallestHoleMm,
        double narrowestSlotMm,
        double narrowestWebMm,
        double shortestFlangeMm,
        double finestToleranceMm,
        double panelWidthMm,
        double panelLengthMm,
        boolean notches,
        @Nullable String profile,
        @Nullable Abilities abilities) {
    public ShopSpec {
        abilities = Objects.requireNonNullElse(abilities, Abilities.ANY);
    }

    /** The DXF that the cutter's software reads. */
    public enum DxfDialect {
        MODERN,
        R12,
        /** R12 with short chords in place of arcs. */
        FLATTENED
    }

    /** A rectangle, either way round. */
    public record Size(double shortMm, double longMm) {
        public static Size of(double oneMm, double otherMm) {
            return new Size(Math.min(oneMm, otherMm), Math.max(oneMm, otherMm));
        }

        /** Such as {@code 350 x 600 mm}. */
        public String title() {
            return Decimals.trimmed(shortMm, 1) + " x " + Decimals.trimmed(longMm, 1) + " mm";
        }

        public boolean holds(Size other) {
            return other.shortMm <= shortMm && other.longMm <= longMm;
        }
    }

    @Override
    public Abilities abilities() {
        return Objects.requireNonNull(abilities);
    }

    /** For messages, such as {@code the shop (profile laser-service)}. */
    public String title() {
        return profile == null ? "the shop" : "the shop (profile " + profile + ")";
    }

    /** The largest board or sheet; empty without a profile, when any may be ordered. */
    public Optional<Size> largestPlaneMm(boolean board) {
        return profile == null
                ? Optional.empty()
                : Optional.of(board ? Size.of(panelWidthMm, panelLengthMm) : Size.of(stockWidthMm, stockLengthMm));
    }

    /** A profile's largest sheet and board bound the ground plane, and so the predictions. */
    ShopSpec limitsOnElements() {
        if (profile != null) {
            return new ShopSpec(
                    1,
                    0,
                    stockWidthMm,
                    stockLengthMm,
                    0,
                    DxfDialect.MODERN,
                    smallestHoleMm,
                    narrowestSlotMm,
                    narrowestWebMm,
                    shortestFlangeMm,
                    finestToleranceMm,
                    panelWidthMm,
                    panelLengthMm,
                    false,
                    profile,
                    abilities);
        }
        return new ShopSpec(
                1,
                0,
                0,
                0,
                0,
                DxfDialect.MODERN,
                0,
                narrowestSlotMm,
                0,
                shortestFlangeMm,
                finestToleranceMm,
                0,
                0,
                false,
                null,
                abilities);
    }
}
