package org.anserlin.internal.element;

/** How much work a design's steps spend. A preview takes the same steps as a build, and solves the same equations. */
public enum Fidelity {
    /** For everything that is built. */
    FULL(MeshDensity.DEFAULT, 12),

    /**
     * Elements that are sized on a coarse mesh and then solved on it do what was asked of them there, so the array
     * performs nearly as the real one will. Their dimensions are a little off, and must never be cut. Refinement ends
     * as soon as a step meets every requirement.
     */
    PREVIEW(MeshDensity.SEARCH, 4);

    @SuppressWarnings("ImmutableEnumChecker")
    private final MeshDensity density;

    private final int mostArraySolutions;

    Fidelity(MeshDensity density, int mostArraySolutions) {
        this.density = density;
        this.mostArraySolutions = mostArraySolutions;
    }

    /** On which shapes are judged. */
    public MeshDensity density() {
        return density;
    }

    /** That refinement may make, its start included. */
    public int mostArraySolutions() {
        return mostArraySolutions;
    }
}
