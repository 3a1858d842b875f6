package org.anserlin.internal.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.anserlin.internal.numerics.ComplexMatrix;

/** Solves two-port structures that stand in a row along y, all coupled, in their macro basis functions. */
public final class Row {
    /** Beyond this many body lengths between centres, compact sources stand in for the exact ones. */
    private static final double COMPACT_BEYOND = 2;

    private Row() {}

    /** A structure and where its origin stands. */
    public record Member(Macromodel model, double yMm) {}

    /** Two models at a distance. Equal pairs share one block. */
    private record Pair(Macromodel test, Macromodel source, long shiftNm) {
        static Pair of(Member test, Member source) {
            return new Pair(test.model, source.model, Math.round(1e6 * (source.yMm - test.yMm)));
        }
    }

    /** Member i has the ports 2i (at x > 0) and 2i + 1. All models are made under the same conditions. */
    public static Response solve(List<Member> members) {
        int each = members.get(0).model.exact.distributions();
        Map<Pair, List<int[]>> places = new LinkedHashMap<>();
        for (int i = 0; i < members.size(); i++) {
            for (int j = 0; j < i; j++) {
                places.computeIfAbsent(Pair.of(members.get(i), members.get(j)), pair -> new ArrayList<>())
                        .add(new int[] {i * each, j * each});
            }
        }
        int size = each * members.size();
        ByParity<ComplexMatrix> impedance = ByParity.of(parity -> new ComplexMatrix(size, size));
        List.copyOf(places.entrySet()).parallelStream().forEach(entry -> {
            ByParity<ComplexMatrix> block = coupling(entry.getKey());
            for (Parity parity : Parity.values()) {
                for (int[] place : entry.getValue()) {
                    impedance.get(parity).setBlock(place[0], place[1], block.get(parity));
                    impedance
                            .get(parity)
                            .setBlock(place[1], place[0], block.get(parity).transposed());
                }
            }
        });
        ByParity<ComplexMatrix> ports = ByParity.of(parity -> new ComplexMatrix(size, members.size()));
        for (Parity parity : Parity.values()) {
            for (int i = 0; i < members.size(); i++) {
                Macromodel model = members.get(i).model;
                impedance.get(parity).setBlock(i * each, i * each, model.impedance.get(parity));
                ports.get(parity).setBlock(i * each, i, model.portCurrents.get(parity));
            }
        }
        ByParity<ComplexMatrix> weights =
                ByParity.inParallel(parity -> impedance.get(parity).factorise().solve(ports.get(parity)));
        return new Response(
                members.get(0).model.conditions,
                members.stream()
                        .map(m -> new Response.Placed(m.model.compact, m.yMm))
                        .toList(),
                weights,
                ByParity.of(parity -> ports.get(parity).transposed().times(weights.get(parity))));
    }

    private static ByParity<ComplexMatrix> coupling(Pair pair) {
        double shiftMm = pair.shiftNm / 1e6;
        boolean far = Math.abs(shiftMm) > COMPACT_BEYOND * Math.max(pair.test.lengthMm, pair.source.lengthMm);
        Body test = far ? pair.test.compact : pair.test.exact;
        Body source = far ? pair.source.compact : pair.source.exact;
        Kernel kernel = Kernel.between(test.points(), source.points(), shiftMm, pair.test.conditions.wavenumber());
        return ByParity.of(p -> test.sources()
                .get(p)
                .reaction(kernel.potentials(source.sources().get(p), p)));
    }
}
