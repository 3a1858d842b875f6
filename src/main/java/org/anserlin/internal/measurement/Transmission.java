package org.anserlin.internal.measurement;

import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.measurement.table.Column;
import org.anserlin.internal.measurement.table.Table;

/** The two ways in which a table may give |S21|: as a negative level, or as a positive loss. */
final class Transmission {
    static final Column LEVEL = Column.level("S21", "transmission");
    static final Column LOSS = Column.of(
            Column.Kind.LOSS_DB, "insertion loss", "IL", "loss", "S21 loss", "transmission loss", "attenuation");

    /** What rounding may leave between the two. */
    private static final double AGREEMENT_DB = 0.051;

    private Transmission() {}

    /** The column to require of a table that was read with both. */
    static Column columnIn(Table table) {
        return table.has(LOSS) && !table.has(LEVEL) ? LOSS : LEVEL;
    }

    static double s21Db(Table table, Table.Row row) {
        double s21Db = columnIn(table).equals(LOSS) ? -row.number(LOSS) : row.number(LEVEL);
        if (row.has(LOSS) && Math.abs(s21Db + row.number(LOSS)) > AGREEMENT_DB) {
            throw new InputException(Problem.at(
                    row.place(), "the S21 and loss columns disagree.", "Remove or rename the one that is not S21."));
        }
        return s21Db;
    }
}
