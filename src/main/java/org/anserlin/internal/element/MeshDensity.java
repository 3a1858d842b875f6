package org.anserlin.internal.element;

import org.anserlin.internal.solver.Quadrature;

/**
 * How finely an element is meshed, in cells.
 *
 * @param across the strip; even
 * @param along the whole sector; even
 * @param fin along each fin
 * @param tip across each fin's tip, a third of them on the probe; a multiple of 6
 */
public record MeshDensity(int across, int along, int fin, int tip, Quadrature quadrature) {
    /** For sensitivities. */
    public static final MeshDensity COARSE = new MeshDensity(4, 12, 3, 6);

    /** For the starts and slopes of searches, whose results the default mesh then judges. */
    public static final MeshDensity SEARCH = new MeshDensity(4, 12, 3, 6, Quadrature.ROUGH);

    /** For everything that is reported. */
    public static final MeshDensity DEFAULT = new MeshDensity(8, 18, 5, 12);

    /** For checking the default. */
    public static final MeshDensity FINE = new MeshDensity(12, 36, 9, 18);

    public MeshDensity(int across, int along, int fin, int tip) {
        this(across, along, fin, tip, Quadrature.CAREFUL);
    }
}
