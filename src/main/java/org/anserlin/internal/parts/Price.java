package org.anserlin.internal.parts;

import org.jspecify.annotations.Nullable;

/**
 * The user's own buying data for one part; the catalogue has none.
 *
 * @param part a catalogue name or a BOM item's name, in any letter case
 * @param unitPrice for one of the BOM's units, in the user's currency
 */
public record Price(
        String part,
        @Nullable Double unitPrice,
        @Nullable String supplier,
        @Nullable String partNumber) {}
