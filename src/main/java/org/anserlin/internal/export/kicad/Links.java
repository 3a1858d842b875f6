package org.anserlin.internal.export.kicad;

import org.anserlin.internal.manufacture.board.Footprint;

/**
 * What a footprint refers to outside itself.
 *
 * @param library its nickname in the project's table; empty for none
 * @param modelFolder of the 3D models, from the project's folder
 * @param guest whether it is for a user's own project, where it has no symbol. An update from the schematic must not
 *     delete it there.
 */
record Links(String library, String modelFolder, boolean guest) {
    /** For the projects in a package's {@code kicad/}. */
    static Links inPackage(String library) {
        return new Links(library, "../step", false);
    }

    String identifier(Footprint footprint) {
        return library.isEmpty() ? footprint.name() : library + ":" + footprint.name();
    }
}
