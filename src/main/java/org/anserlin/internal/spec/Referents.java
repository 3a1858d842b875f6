package org.anserlin.internal.spec;

import java.util.List;
import java.util.Map;
import org.anserlin.internal.parts.Catalogue;
import org.anserlin.internal.parts.PartKind;
import org.anserlin.internal.settings.Key;

/** The keys whose values name something outside the design file: a part of the catalogue, or another file. */
public final class Referents {
    private static final List<Key<?>> FILES = List.of(SpecKeys.PARTS, SpecKeys.MEASURED_CURVE, ShopKeys.PROFILE);
    private static final Map<Key<?>, PartKind<?>> PARTS = Map.ofEntries(
            Map.entry(SpecKeys.METAL, PartKind.METAL),
            Map.entry(SpecKeys.POST_MATERIAL, PartKind.PLASTIC),
            Map.entry(SpecKeys.STANDOFF, PartKind.STANDOFF),
            Map.entry(SpecKeys.SECTOR_LAMINATE, PartKind.LAMINATE),
            Map.entry(SpecKeys.CABLE, PartKind.CABLE),
            Map.entry(SpecKeys.CONNECTOR, PartKind.CONNECTOR),
            Map.entry(SpecKeys.DIVIDER, PartKind.DIVIDER),
            Map.entry(SpecKeys.LOAD, PartKind.LOAD),
            Map.entry(SpecKeys.RESISTOR, PartKind.LOAD),
            Map.entry(SpecKeys.LAMINATE, PartKind.LAMINATE),
            Map.entry(SpecKeys.GROUND_METAL, PartKind.METAL));

    private Referents() {}

    public static boolean mayNameFile(Key<?> key) {
        return FILES.contains(key);
    }

    /** The built-in parts or profiles that a key can name; empty for other keys. */
    public static List<String> builtInNames(Key<?> key) {
        PartKind<?> kind = PARTS.get(key);
        if (kind != null) {
            return Catalogue.builtIn().names(kind);
        }
        return key.equals(ShopKeys.PROFILE) ? ShopProfiles.BUILT_IN : List.of();
    }
}
