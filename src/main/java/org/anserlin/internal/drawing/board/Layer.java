package org.anserlin.internal.drawing.board;

/** The front faces the elements. A figure on a mask layer is an opening in the mask. */
public enum Layer {
    FRONT_COPPER,
    BACK_COPPER,
    FRONT_MASK,
    BACK_MASK,
    FRONT_SILK,
    BACK_SILK,
    /** Shown in the editor, and not made. */
    ASSEMBLY,
    /** The room that a part takes on the front. */
    COURTYARD,
    /** The centreline of the routed edges. */
    EDGE;

    public boolean isBack() {
        return this == BACK_COPPER || this == BACK_MASK || this == BACK_SILK;
    }
}
