package org.anserlin.internal.testing;

import java.util.List;
import org.anserlin.internal.edit.DesignText;

/** Does to a design file what a message says, as the designer's buttons do. */
public final class Fixes {
    private Fixes() {}

    /** A file for each fix that the message offers. */
    public static List<String> applied(String toml, String message) {
        DesignText design = new DesignText(toml);
        return design.fixesIn(message).stream()
                .map(fix -> design.with(fix.changes()).text())
                .toList();
    }
}
