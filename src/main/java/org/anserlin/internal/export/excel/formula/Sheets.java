package org.anserlin.internal.export.excel.formula;

import java.util.List;

/** The workbook, as formulas see it. */
public interface Sheets {
    /** Row by row, as far as the sheet goes: a {@code Double} or a {@code String}, which is empty for a blank cell. */
    List<Object> in(Area area);

    Area named(String name);
}
