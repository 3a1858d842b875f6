package org.anserlin.internal.manufacture.solid;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** An assembly as triangles, with one mesh for each part however often it is used. */
public record MeshedAssembly(List<MeshedPart> parts) {

    /** A part's mesh, in its own coordinates, and where it stands. */
    public record MeshedPart(SolidPart.Role role, Tessellation mesh, List<Assembly.Placement> uses) {}

    /** Along z, from the lowest part behind the ground to the highest in front. */
    public double depthMm() {
        DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
        for (MeshedPart part : parts) {
            for (Assembly.Placement use : part.uses) {
                part.mesh
                        .vertices()
                        .forEach(vertex -> heights.accept(use.offset().z() + vertex.z()));
            }
        }
        return heights.getMax() - heights.getMin();
    }

    public static MeshedAssembly of(Assembly assembly, double chordErrorMm) {
        return new MeshedAssembly(assembly.byPart().stream()
                .map(uses -> {
                    SolidPart part = uses.get(0).part();
                    return new MeshedPart(part.role(), Tessellation.of(part.solid(), chordErrorMm), uses);
                })
                .toList());
    }
}
