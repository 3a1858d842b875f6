package org.anserlin.internal.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.geometry.Pose;
import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.numerics.ComplexMatrix;
import org.anserlin.internal.numerics.Parallel;
import org.anserlin.internal.units.Waves;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Two-port structures at any poses on the ground, all coupled, in their macro basis functions. While they all stand in
 * line, the even and the odd currents do not couple, and are solved as two problems of half the size.
 *
 * <p>A large array is compressed at each frequency. Its structures keep only their {@link PrincipalCurrents}, its
 * distant pairs couple through {@link PlaneWaves}, and it is solved by its {@link Orbits}.
 */
public final class CoupledArray {
    /** With more than this many body lengths of air between two, compact sources stand in for the exact ones, to 1e-4 in S. */
    private static final double COMPACT_BEYOND = 0.4;
    /** A structure's nearest neighbours lie within this many times the distance to the very nearest. */
    private static final double NEAREST_WITHIN = 1.5;

    /** Up to this many structures, compression would save no time. */
    static final int MOST_UNCOMPRESSED = 12;

    private final List<Placed> placed;
    private final boolean compressed;
    private final PlaneWaves waves;
    private final Orbits orbits;
    private final Band band;
    private final Map<Macromodel, Body> compact;
    /** For each structure, its pairs with those before it. */
    private final List<List<Pair>> pairs;
    /** The pairs that couple through plane waves. Those of one list differ only in the source's place. */
    private final List<List<Pair>> distant;

    /** Of the others, in the array's order. At each of the band's nodes, with the delay over the pair's distance taken out so that they vary slowly. */
    private final Map<Pair, Map<Parities, List<ComplexMatrix>>> couplings;
    /** The sets of parities that must be solved together. */
    private final List<List<Parity>> problems;

    /** A structure and its pose. */
    public record Placed(Macromodel model, Pose pose) {}

    /** Two models, with the source's pose in the other's own coordinates. Equal pairs share one coupling. */
    private record Pair(Macromodel test, Macromodel source, Pose pose) {
        Complex delay(double frequencyHz) {
            return Waves.phasor(1, -360 * pose.centre().length() / Waves.wavelengthMm(frequencyHz));
        }
    }

    private record Parities(Parity test, Parity source) {}

    /** A structure's distributions at one frequency, with their own impedances and their currents at the port. */
    private record Own(
            Body body, Supplier<Body> onFaces, ByParity<ComplexMatrix> impedance, ByParity<ComplexMatrix> ports) {
        Own combined(ByParity<ComplexMatrix> weights) {
            return new Own(
                    body.combined(weights),
                    () -> onFaces.get().combined(weights),
                    ByParity.of(p ->
                            weights.get(p).transposed().times(impedance.get(p).times(weights.get(p)))),
                    ByParity.of(p -> weights.get(p).transposed().times(ports.get(p))));
        }
    }

    private record Turned(Macromodel model, double rotationDeg) {}

    /** Structure i has the ports 2i (at its own x > 0) and 2i + 1. All models are made for one band. */
    public CoupledArray(List<Placed> placed, Progress progress) {
        this(placed, placed.size() > MOST_UNCOMPRESSED, progress);
    }

    CoupledArray(List<Placed> placed, boolean compressed, Progress progress) {
        this.compressed = compressed;
        this.placed = List.copyOf(placed);
        band = placed.get(0).model.band;
        double k = Waves.wavenumber(band.centreHz() * (1 + band.halfWidth()));
        compact = Parallel.eachOnce(
                placed.stream().map(Placed::model).toList(),
                model -> SourceGrid.compact(model.body, k, SourceGrid.FINE));
        pairs = IntStream.range(0, placed.size())
                .mapToObj(i -> placed.subList(0, i).stream()
                        .map(source -> new Pair(
                                placed.get(i).model,
                                source.model,
                                placed.get(i).pose.toOwn(source.pose)))
                        .toList())
                .toList();
        orbits = Orbits.of(
                placed.stream().map(Placed::pose).toList(),
                placed.stream().map(Placed::model).toList(),
                compressed ? 4 : 1);
        double centreK = Waves.wavenumber(band.centreHz());
        waves = new PlaneWaves(centreK
                * compact.keySet().stream()
                        .mapToDouble(model -> model.body.radiusMm())
                        .max()
                        .orElseThrow());
        List<Pair> distinct = pairs.stream().flatMap(List::stream).distinct().toList();
        // Each structure's nearest neighbours stay near, since what they induce chooses its principal currents.
        double nearMm = compressed
                ? Math.max(waves.leastDistanceRad() / centreK, NEAREST_WITHIN * loneliestMm(placed))
                : Double.POSITIVE_INFINITY;
        Map<Boolean, List<Pair>> byNearness = distinct.stream()
                .collect(Collectors.partitioningBy(pair -> pair.pose.centre().length() <= nearMm));
        distant = List.copyOf(Objects.requireNonNull(byNearness.get(false)).stream()
                .collect(Collectors.groupingBy(pair -> List.of(pair.test, pair.source, pair.pose.rotationDeg())))
                .values());
        List<Pair> near = Objects.requireNonNull(byNearness.get(true));
        Map<Pair, Map<Parities, List<ComplexMatrix>>> found = Parallel.eachOnce(near, pair -> {
            progress.stopIfCancelled();
            return coupling(pair);
        });
        couplings = new LinkedHashMap<>();
        near.forEach(pair -> couplings.put(pair, Objects.requireNonNull(found.get(pair))));
        boolean mixed = distinct.stream().anyMatch(pair -> pair.pose.xMm() != 0 || pair.pose.rotationDeg() != 0);
        problems = mixed ? List.of(List.of(Parity.values())) : List.of(List.of(Parity.EVEN), List.of(Parity.ODD));
    }

    /** The furthest that any structure is from its nearest neighbour. */
    private static double loneliestMm(List<Placed> placed) {
        return placed.stream()
                .mapToDouble(one -> placed.stream()
                        .filter(other -> !other.equals(one))
                        .mapToDouble(other -> other.pose.centre().distanceTo(one.pose.centre()))
                        .min()
                        .orElse(0))
                .max()
                .orElseThrow();
    }

    /**
     * The poses from which a macromodel should expect to be lit, to serve at any of these: each one's nearest
     * neighbours as it sees them, and the places twice as far.
     */
    public static List<Pose> neighbours(List<Pose> poses) {
        List<Pose> nearest = nearestNeighbours(poses);
        Stream<Pose> next = nearest.stream().map(pose -> new Pose(2 * pose.xMm(), 2 * pose.yMm(), pose.rotationDeg()));
        return Stream.concat(nearest.stream(), next).distinct().toList();
    }

    /** The first of those alone, which halves a macromodel and serves for a rough answer. */
    public static List<Pose> nearestNeighbours(List<Pose> poses) {
        List<Pose> nearest = new ArrayList<>();
        for (Pose pose : poses) {
            List<Pose> others = poses.stream()
                    .filter(other -> !other.equals(pose))
                    .map(pose::toOwn)
                    .toList();
            double leastMm = others.stream()
                    .mapToDouble(other -> other.centre().length())
                    .min()
                    .orElse(0);
            others.stream()
                    .filter(other -> other.centre().length() <= NEAREST_WITHIN * leastMm)
                    .forEach(nearest::add);
        }
        return nearest.stream().distinct().toList();
    }

    /** At a frequency in the band. */
    public Response solve(double frequencyHz) {
        Map<Macromodel, Own> owns = new HashMap<>();
        compact.forEach((model, body) -> owns.put(
                model,
                new Own(
                        body,
                        () -> model.body,
                        ByParity.of(p -> model.impedance(p, frequencyHz)),
                        model.portCurrents)));
        Map<Pair, Map<Parities, ComplexMatrix>> mutual = new LinkedHashMap<>();
        couplings.forEach((pair, blocks) -> {
            Map<Parities, ComplexMatrix> here = new LinkedHashMap<>();
            blocks.forEach((parities, atNodes) ->
                    here.put(parities, band.interpolate(atNodes, frequencyHz).scaled(pair.delay(frequencyHz))));
            mutual.put(pair, here);
        });
        if (compressed) {
            keepPrincipalCurrents(owns, mutual);
            addDistant(owns, mutual, Waves.wavenumber(frequencyHz));
        }
        List<Own> each = placed.stream().map(one -> of(owns, one.model)).toList();
        ArrayEquations solved = new ArrayEquations(
                each.stream().map(Own::ports).toList(),
                (test, source) -> impedance(test, source, each, mutual),
                orbits,
                problems);
        return new Response(
                placed.get(0).model.conditions.apply(frequencyHz),
                IntStream.range(0, placed.size())
                        .mapToObj(i -> new Response.Placed(each.get(i).body, placed.get(i).pose, each.get(i).onFaces))
                        .toList(),
                solved.weights,
                solved.admittance);
    }

    private @Nullable ComplexMatrix impedance(
            ArrayEquations.Part test,
            ArrayEquations.Part source,
            List<Own> owns,
            Map<Pair, Map<Parities, ComplexMatrix>> mutual) {
        if (test.structure() == source.structure()) {
            return test.equals(source) ? owns.get(test.structure()).impedance.get(test.parity()) : null;
        }
        if (test.structure() < source.structure()) {
            ComplexMatrix reverse = impedance(/* test= */ source, /* source= */ test, owns, mutual);
            return reverse == null ? null : reverse.transposed();
        }
        return of(mutual, pairs.get(test.structure()).get(source.structure()))
                .get(new Parities(test.parity(), source.parity()));
    }

    /** Restates both maps in the currents that each model's port drives, and those that its neighbours' induce in it. */
    private static void keepPrincipalCurrents(
            Map<Macromodel, Own> owns, Map<Pair, Map<Parities, ComplexMatrix>> mutual) {
        Map<Macromodel, ByParity<ComplexMatrix>> driven = new HashMap<>();
        Map<Macromodel, ByParity<List<ComplexMatrix>>> voltages = new HashMap<>();
        owns.forEach((model, own) -> {
            driven.put(
                    model,
                    ByParity.of(p -> own.impedance.get(p).copy().factorise().solve(own.ports.get(p))));
            voltages.put(model, ByParity.of(p -> new ArrayList<>()));
        });
        mutual.forEach((pair, blocks) -> blocks.forEach((parities, block) -> {
            of(voltages, pair.test)
                    .get(parities.test)
                    .add(block.times(of(driven, pair.source).get(parities.source)));
            of(voltages, pair.source)
                    .get(parities.source)
                    .add(block.transposed().times(of(driven, pair.test).get(parities.test)));
        }));
        Map<Macromodel, ByParity<ComplexMatrix>> kept = new HashMap<>();
        owns.forEach((model, own) -> kept.put(
                model,
                ByParity.of(p -> PrincipalCurrents.of(
                        own.impedance.get(p),
                        of(driven, model).get(p),
                        ComplexMatrix.sideBySide(of(voltages, model).get(p))))));
        owns.replaceAll((model, own) -> own.combined(of(kept, model)));
        mutual.forEach((pair, blocks) -> blocks.replaceAll((parities, block) -> of(kept, pair.test)
                .get(parities.test)
                .transposed()
                .times(block.times(of(kept, pair.source).get(parities.source)))));
    }

    private void addDistant(Map<Macromodel, Own> owns, Map<Pair, Map<Parities, ComplexMatrix>> mutual, double k) {
        Map<Turned, PointSources> patterns = new HashMap<>();
        Function<Turned, PointSources> pattern =
                turned -> waves.pattern(of(owns, turned.model).body, turned.rotationDeg, k);
        for (List<Pair> alike : distant) {
            Pair any = alike.get(0);
            List<ComplexMatrix> impedances = waves.impedances(
                    patterns.computeIfAbsent(new Turned(any.test, 0), pattern),
                    patterns.computeIfAbsent(new Turned(any.source, any.pose.rotationDeg()), pattern),
                    alike.stream().map(pair -> pair.pose.centre()).toList(),
                    k);
            for (int i = 0; i < alike.size(); i++) {
                mutual.put(
                        alike.get(i),
                        byParities(impedances.get(i), of(owns, any.test).body, of(owns, any.source).body));
            }
        }
    }

    /** Of a matrix whose rows and columns list the even distributions first. */
    private static Map<Parities, ComplexMatrix> byParities(ComplexMatrix whole, Body test, Body source) {
        Map<Parities, ComplexMatrix> blocks = new HashMap<>();
        for (Parity row : Parity.values()) {
            for (Parity column : Parity.values()) {
                blocks.put(
                        new Parities(row, column),
                        whole.block(
                                row.place * test.distributions(Parity.EVEN),
                                test.distributions(row),
                                column.place * source.distributions(Parity.EVEN),
                                source.distributions(column)));
            }
        }
        return blocks;
    }

    private Map<Parities, List<ComplexMatrix>> coupling(Pair pair) {
        boolean far = isFar(pair);
        Body test = far ? compactOf(pair.test) : pair.test.body;
        Body.Neighbour source = (far ? compactOf(pair.source) : pair.source.body).seenAt(pair.pose);
        Map<Parities, List<ComplexMatrix>> blocks = new LinkedHashMap<>();
        for (double hz : band.nodesHz()) {
            Kernel kernel = Kernel.between(test.points(), source.points(), Waves.wavenumber(hz));
            for (Parity driven : Parity.values()) {
                for (Parity driving : source.driving(driven)) {
                    PointSources potentials = kernel.potentials(source.sources().get(driving), driven);
                    blocks.computeIfAbsent(new Parities(driven, driving), unused -> new ArrayList<>())
                            .add(test.sources()
                                    .get(driven)
                                    .reaction(potentials)
                                    .scaled(pair.delay(hz).conjugate()));
                }
            }
        }
        return blocks;
    }

    /** Compact sources fill a square about their body, whose corner may point at the other one. */
    private static boolean isFar(Pair pair) {
        double lengthMm = Math.max(
                pair.test.body.points().extentY(), pair.source.body.points().extentY());
        Vec2 apart = pair.pose.centre();
        double reaches = Stream.of(apart.unit(), apart.unit().rotatedDeg(-pair.pose.rotationDeg()))
                .mapToDouble(toward -> (Math.abs(toward.x()) + Math.abs(toward.y())) / 2)
                .sum();
        return apart.length() > (reaches + COMPACT_BEYOND) * lengthMm;
    }

    private Body compactOf(Macromodel model) {
        return of(compact, model);
    }

    private static <K, V> V of(Map<K, V> map, K key) {
        return Objects.requireNonNull(map.get(key));
    }
}
