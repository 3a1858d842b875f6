package org.anserlin.internal.element;

import java.util.function.ToDoubleFunction;

/** The dimensions of an element that a drawing states and a shop can get wrong. */
public enum Dimension {
    OUTER_RADIUS("outer radius", Shape::outerRadiusMm),
    INNER_RADIUS("inner radius", Shape::innerRadiusMm),
    HEIGHT("height", Shape::heightMm),
    SECTOR("sector angle", Shape::sectorDeg),
    FIN_LENGTH("fin length", Shape::finLengthMm),
    TIP_WIDTH("tip width", Shape::tipWidthMm),
    TIP_HEIGHT("tip height", Shape::tipHeightMm),
    THICKNESS("sheet thickness", Shape::thicknessMm);

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // A method reference holds no state.
    private final ToDoubleFunction<Shape> reader;

    Dimension(String label, ToDoubleFunction<Shape> reader) {
        this.label = label;
        this.reader = reader;
    }

    public String label() {
        return label;
    }

    /** Angles are in degrees, all else in millimetres. */
    public boolean isAngle() {
        return this == SECTOR;
    }

    public double of(Shape shape) {
        return reader.applyAsDouble(shape);
    }

    /** The shape with this dimension changed and all others kept. */
    public Shape set(Shape shape, double value) {
        ToDoubleFunction<Dimension> pick = dimension -> dimension == this ? value : dimension.of(shape);
        return new Shape(
                pick.applyAsDouble(OUTER_RADIUS),
                pick.applyAsDouble(INNER_RADIUS),
                pick.applyAsDouble(HEIGHT),
                pick.applyAsDouble(SECTOR),
                pick.applyAsDouble(FIN_LENGTH),
                pick.applyAsDouble(TIP_WIDTH),
                pick.applyAsDouble(TIP_HEIGHT),
                shape.probeWidthMm(),
                pick.applyAsDouble(THICKNESS),
                shape.posts(),
                shape.postDiameterMm());
    }
}
