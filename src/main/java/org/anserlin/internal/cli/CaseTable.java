package org.anserlin.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.element.FoldedShape;
import org.anserlin.internal.element.Foot;
import org.anserlin.internal.element.Materials;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.element.Solvable;
import org.anserlin.internal.element.StandoffShape;
import org.anserlin.internal.element.StandoffStock;
import org.anserlin.internal.feed.planning.Feet;
import org.anserlin.internal.files.CsvText;
import org.anserlin.internal.measurement.table.Column;
import org.anserlin.internal.measurement.table.Column.Kind;
import org.anserlin.internal.measurement.table.Table;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * The table that {@code simulate} reads. Absent optional columns mean an ideal sheet with no posts, at 50 Ω.
 * A column for the angle between the standoffs makes it a table of standoff elements.
 *
 * @param headers of the input columns, as they are printed again
 * @param runs the rows in order, with neighbours that differ only in frequency or name together
 * @param notes about columns that were not read
 */
record CaseTable(List<String> headers, List<List<Case>> runs, List<String> notes) {
    private static final Column NAME = Column.of(Kind.TEXT, "case", "name", "element");
    private static final Field OUTER = length("outer radius", "b");
    private static final Field INNER = length("inner radius", "a");
    private static final Field HEIGHT = length("height", "h");
    private static final Field SECTOR = new Field("sector_deg", Column.of(Kind.ANGLE_DEG, "sector", "α"), 1);
    private static final Field FIN = length("fin length", "L");
    private static final Field TIP_WIDTH = length("tip width");
    private static final Field TIP_HEIGHT = length("tip height");
    private static final Field PROBE = length("probe width");
    private static final Field STANDOFF =
            new Field("standoff_deg", Column.of(Kind.ANGLE_DEG, "standoff", "standoff angle"), 1);
    private static final Field DIAMETER = length("standoff diameter");
    private static final Field CAPACITANCE =
            new Field("foot_capacitance_pf", Column.of(Kind.NUMBER, "foot capacitance pf", "foot capacitance"), 1);
    private static final Field CLEARANCE = length("clearance");
    private static final Field FREQUENCY =
            new Field("frequency_ghz", Column.of(Kind.FREQUENCY_HZ, "frequency", "f"), 1e9);
    private static final Field THICKNESS = length("thickness", "t");
    private static final Field POSTS = number("posts");
    private static final Field POST_DIAMETER = length("post diameter");
    private static final Field PERMITTIVITY = number("post permittivity");
    private static final Field CONDUCTIVITY = number("conductivity");
    private static final Field IMPEDANCE = new Field("impedance_ohm", Column.of(Kind.IMPEDANCE_OHM, "impedance"), 1);

    private static final List<Field> RING = List.of(OUTER, INNER, HEIGHT, SECTOR);
    private static final List<Field> FINS = List.of(FIN, TIP_WIDTH, TIP_HEIGHT, PROBE);
    private static final List<Field> STANDOFFS = List.of(STANDOFF, DIAMETER, CAPACITANCE, CLEARANCE);

    private static final List<Field> OPTIONAL =
            List.of(THICKNESS, POSTS, POST_DIAMETER, PERMITTIVITY, CONDUCTIVITY, IMPEDANCE);

    private static final double NYLON_PERMITTIVITY = 3.1;

    /** One row. {@code cells} are its inputs, as they are printed again. */
    record Case(List<String> cells, Shape shape, Materials materials, double frequencyHz) {}

    /** A column of numbers, printed under {@code header} after dividing by {@code unit}. */
    private record Field(String header, Column column, double unit) {}

    /** {@code design} gives standoff elements their feet and sector boards. Without it each foot is a plain capacitor. */
    static CaseTable read(Path file, @Nullable Spec design) {
        Stream<Column> columns = Stream.of(RING, FINS, STANDOFFS, List.of(FREQUENCY), OPTIONAL)
                .flatMap(List::stream)
                .map(Field::column);
        Table table = Table.read(file, Stream.concat(Stream.of(NAME), columns).toList());
        List<Field> required = Stream.of(RING, ends(table, design), List.of(FREQUENCY))
                .flatMap(List::stream)
                .toList();
        table.require(required.stream().map(Field::column).toArray(Column[]::new));
        List<Field> present = Stream.concat(required.stream(), OPTIONAL.stream())
                .filter(field -> table.has(field.column))
                .toList();
        List<List<Case>> runs = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        List<String> last = List.of();
        for (Table.Row row : table.rows()) {
            Case next = read(row, present, table.has(STANDOFF.column), design);
            Solvable.fault(next.shape, next.materials, next.frequencyHz)
                    .ifPresent(fault -> problems.add(Problem.at(row.place(), fault, "Correct the row, or remove it.")));
            List<String> element = new ArrayList<>(next.cells.subList(1, next.cells.size()));
            element.remove(required.size() - 1);
            if (!element.equals(last)) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(next);
            last = element;
        }
        if (runs.isEmpty()) {
            problems.add(Problem.at(table.place(), "the header has no rows below it.", "Add a row for each element."));
        }
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        List<String> ignored = table.otherHeaders().stream()
                .filter(header -> !header.matches("(?i)(s11|s21|gain|radiated|axial).*"))
                .map(header -> table.place() + ": the column \"" + header + "\" is not one that simulate reads.")
                .toList();
        return new CaseTable(
                Stream.concat(Stream.of("case"), present.stream().map(Field::header))
                        .toList(),
                runs,
                ignored);
    }

    /** The columns that the table's construction needs. */
    private static List<Field> ends(Table table, @Nullable Spec design) {
        if (design == null && !table.has(STANDOFF.column)) {
            return FINS;
        }
        FINS.stream().filter(field -> table.has(field.column)).findFirst().ifPresent(field -> {
            throw new InputException(Problem.at(
                    table.place(),
                    "a table of standoff elements cannot have the column " + field.header + ".",
                    "Give folded elements a table of their own, without standoff_deg or --design."));
        });
        return design == null ? List.of(STANDOFF, DIAMETER, CAPACITANCE) : List.of(STANDOFF, CLEARANCE);
    }

    private static Shape shape(Table.Row row, boolean standoffs, @Nullable Spec design) {
        double outer = row.number(OUTER.column);
        double inner = row.number(INNER.column);
        double height = row.number(HEIGHT.column);
        double sector = row.number(SECTOR.column);
        double thickness = row.optionalNumber(THICKNESS.column).orElse(0);
        int posts = (int) Math.round(row.optionalNumber(POSTS.column).orElse(0));
        double postDiameter = row.optionalNumber(POST_DIAMETER.column).orElse(0);
        if (!standoffs) {
            return new FoldedShape(
                    outer,
                    inner,
                    height,
                    sector,
                    row.number(FIN.column),
                    row.number(TIP_WIDTH.column),
                    row.number(TIP_HEIGHT.column),
                    row.number(PROBE.column),
                    thickness,
                    posts,
                    postDiameter);
        }
        double angle = row.number(STANDOFF.column);
        if (design == null) {
            double diameter = row.number(DIAMETER.column);
            return new StandoffShape(
                    outer,
                    inner,
                    height,
                    sector,
                    angle,
                    diameter,
                    0,
                    row.number(CAPACITANCE.column),
                    thickness,
                    posts,
                    postDiameter,
                    Foot.plain(diameter),
                    null);
        }
        StandoffStock stock = Feet.stock(design);
        return new StandoffShape(
                outer,
                inner,
                height,
                sector,
                angle,
                stock.foot().standoff().diameterMm(),
                row.number(CLEARANCE.column),
                0,
                thickness,
                posts,
                postDiameter,
                stock.foot(),
                thickness > 0 ? stock.board() : null);
    }

    private static Case read(Table.Row row, List<Field> present, boolean standoffs, @Nullable Spec design) {
        Shape shape = shape(row, standoffs, design);
        Materials materials = new Materials(
                row.optionalNumber(IMPEDANCE.column).orElse(50),
                1 / row.optionalNumber(CONDUCTIVITY.column).orElse(Double.POSITIVE_INFINITY),
                row.optionalNumber(PERMITTIVITY.column).orElse(NYLON_PERMITTIVITY));
        List<String> cells = new ArrayList<>(List.of(row.has(NAME) ? CsvText.inert(row.text(NAME)) : ""));
        for (Field field : present) {
            cells.add(row.has(field.column) ? Decimals.trimmed(row.number(field.column) / field.unit, 9) : "");
        }
        return new Case(cells, shape, materials, row.number(FREQUENCY.column));
    }

    private static Field length(String... names) {
        return new Field(names[0].replace(' ', '_') + "_mm", Column.of(Kind.LENGTH_MM, names), 1);
    }

    private static Field number(String name) {
        return new Field(name.replace(' ', '_'), Column.of(Kind.NUMBER, name), 1);
    }
}
