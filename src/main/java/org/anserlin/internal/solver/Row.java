package org.anserlin.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.anserlin.internal.numerics.ComplexMatrix;
import org.anserlin.internal.numerics.Parallel;
import org.anserlin.internal.units.Waves;
import org.hipparchus.complex.Complex;

/** Two-port structures that stand in a row along y, all coupled, in their macro basis functions. */
public final class Row {
    /** Beyond this many body lengths between centres, compact sources stand in for the exact ones, to 1e-4 in S. */
    private static final double COMPACT_BEYOND = 1.4;

    private final List<Member> members;
    private final Band band;
    private final Map<Macromodel, Body> compact;

    /** At each of the band's nodes, with the delay over the pair's distance taken out so that they vary slowly. */
    private final Map<Pair, ByParity<List<ComplexMatrix>>> couplings;

    /** A structure and where its origin stands. */
    public record Member(Macromodel model, double yMm) {}

    /** Two models at a distance. Equal pairs share one block. */
    private record Pair(Macromodel test, Macromodel source, long shiftNm) {
        static Pair of(Member test, Member source) {
            return new Pair(test.model, source.model, Math.round(1e6 * (source.yMm - test.yMm)));
        }

        double shiftMm() {
            return shiftNm / 1e6;
        }

        Complex delay(double frequencyHz) {
            return Waves.phasor(1, -360 * Math.abs(shiftMm()) / Waves.wavelengthMm(frequencyHz));
        }
    }

    /** Member i has the ports 2i (at x > 0) and 2i + 1. All models are made alike, for one band. */
    public Row(List<Member> members) {
        this.members = List.copyOf(members);
        band = members.get(0).model.band;
        double k = Waves.wavenumber(band.centreHz() * (1 + band.halfWidth()));
        compact = Parallel.eachOnce(
                members.stream().map(Member::model).toList(),
                model -> SourceGrid.compact(model.body, k, SourceGrid.FINE));
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            for (int j = 0; j < i; j++) {
                pairs.add(Pair.of(members.get(i), members.get(j)));
            }
        }
        couplings = Parallel.eachOnce(pairs, this::coupling);
    }

    /** At a frequency in the band. */
    public Response solve(double frequencyHz) {
        int each = members.get(0).model.body.distributions();
        int size = each * members.size();
        ByParity<ComplexMatrix> impedance = ByParity.of(parity -> new ComplexMatrix(size, size));
        ByParity<ComplexMatrix> ports = ByParity.of(parity -> new ComplexMatrix(size, members.size()));
        for (Parity parity : Parity.values()) {
            Map<Pair, ComplexMatrix> blocks = new HashMap<>();
            for (int i = 0; i < members.size(); i++) {
                Macromodel model = members.get(i).model;
                impedance.get(parity).setBlock(i * each, i * each, model.impedance(parity, frequencyHz));
                ports.get(parity).setBlock(i * each, i, model.portCurrents.get(parity));
                for (int j = 0; j < i; j++) {
                    ComplexMatrix block = blocks.computeIfAbsent(
                            Pair.of(members.get(i), members.get(j)),
                            pair -> band.interpolate(
                                            Objects.requireNonNull(couplings.get(pair))
                                                    .get(parity),
                                            frequencyHz)
                                    .scaled(pair.delay(frequencyHz)));
                    impedance.get(parity).setBlock(i * each, j * each, block);
                    impedance.get(parity).setBlock(j * each, i * each, block.transposed());
                }
            }
        }
        return Response.solving(
                members.get(0).model.conditions.apply(frequencyHz),
                members.stream()
                        .map(m -> new Response.Placed(compactOf(m.model), m.yMm))
                        .toList(),
                impedance,
                ports);
    }

    private ByParity<List<ComplexMatrix>> coupling(Pair pair) {
        double length = Math.max(
                pair.test.body.points().extentY(), pair.source.body.points().extentY());
        boolean far = Math.abs(pair.shiftMm()) > COMPACT_BEYOND * length;
        Body test = far ? compactOf(pair.test) : pair.test.body;
        Body source = far ? compactOf(pair.source) : pair.source.body;
        List<ByParity<ComplexMatrix>> atNodes = Arrays.stream(band.nodesHz())
                .mapToObj(hz -> {
                    Kernel kernel =
                            Kernel.between(test.points(), source.points(), pair.shiftMm(), Waves.wavenumber(hz));
                    return ByParity.of(p -> test.sources()
                            .get(p)
                            .reaction(kernel.potentials(source.sources().get(p), p))
                            .scaled(pair.delay(hz).conjugate()));
                })
                .toList();
        return ByParity.of(
                parity -> atNodes.stream().map(both -> both.get(parity)).toList());
    }

    private Body compactOf(Macromodel model) {
        return Objects.requireNonNull(compact.get(model));
    }
}
