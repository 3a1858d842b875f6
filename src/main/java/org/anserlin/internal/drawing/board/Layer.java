package org.anserlin.internal.drawing.board;

/** The front faces the elements. A figure on a mask layer is an opening in the mask. */
public enum Layer {
    FRONT_COPPER,
    BACK_COPPER,
    FRONT_MASK,
    BACK_MASK,
    FRONT_PASTE,
    BACK_PASTE,
    FRONT_SILK,
    BACK_SILK,
    /** Shown in the editor, and not made. */
    ASSEMBLY,
    BACK_ASSEMBLY,
    /** The room that a part takes on the front. */
    COURTYARD,
    BACK_COURTYARD,
    /** The centreline of the routed edges. */
    EDGE;

    public boolean isBack() {
        return name().startsWith("BACK_");
    }

    /** The same layer on the other side. */
    Layer opposite() {
        return switch (this) {
            case FRONT_COPPER -> BACK_COPPER;
            case BACK_COPPER -> FRONT_COPPER;
            case FRONT_MASK -> BACK_MASK;
            case BACK_MASK -> FRONT_MASK;
            case FRONT_PASTE -> BACK_PASTE;
            case BACK_PASTE -> FRONT_PASTE;
            case FRONT_SILK -> BACK_SILK;
            case BACK_SILK -> FRONT_SILK;
            case ASSEMBLY -> BACK_ASSEMBLY;
            case BACK_ASSEMBLY -> ASSEMBLY;
            case COURTYARD -> BACK_COURTYARD;
            case BACK_COURTYARD -> COURTYARD;
            case EDGE -> EDGE;
        };
    }
}
