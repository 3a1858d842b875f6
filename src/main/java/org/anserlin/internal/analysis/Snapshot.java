package org.anserlin.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.anserlin.internal.feed.Feed;
import org.anserlin.internal.geometry.Direction;
import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.solver.FarField;
import org.anserlin.internal.solver.GroundedField;
import org.anserlin.internal.solver.Radiation;
import org.anserlin.internal.solver.Response;
import org.anserlin.internal.spec.GoalSpec;
import org.anserlin.internal.spec.GroundPlane;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Decimals;
import org.anserlin.internal.units.Waves;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The fed array at one frequency, and the figures that describe it there. */
final class Snapshot {

    final FedArray array;
    final List<Response> alone;
    private final GroundedField field;

    /** Its cuts cost most of a snapshot, and a band's edges can do without them. */
    private @Nullable Beam beam;

    final double frequencyHz;
    private final List<ElementChange> changes;
    private final FedArray.Drive drive;
    private final double metalLoss;
    private final GroundedField infinite;
    private final Spec spec;

    /** Whether the array is its own image in the plane x = 0. */
    private final boolean mirrored;

    private final Vec2 beamSines;
    private final Direction wanted;

    Snapshot(
            Spec spec,
            List<Member> members,
            Feed feed,
            TargetPattern target,
            double frequencyHz,
            ArrayModel.Solution solution) {
        this.frequencyHz = frequencyHz;
        alone = solution.alone();
        array = new FedArray(spec, members, feed, frequencyHz, solution);
        changes = changes(members, alone);
        drive = array.drive(changes);
        Radiation radiation = array.radiation(drive, changes);
        metalLoss = radiation.metalLoss();
        infinite = radiation.grounded();
        this.spec = spec;
        mirrored =
                members.stream().map(Member::pose).allMatch(pose -> pose.xMm() == 0 && pose.rotationDeg() % 180 == 0);
        beamSines = target.squintedSines(i -> array.turnedWave(drive, i), frequencyHz);
        field = array.ground.under(infinite);
        wanted = target.directions.get(target.beam());
    }

    static List<ElementChange> changes(List<Member> members, List<Response> alone) {
        return IntStream.range(0, members.size())
                .mapToObj(i -> members.get(i)
                        .deviation()
                        .on(alone.get(i).s(0, 0), alone.get(i).s(1, 0)))
                .toList();
    }

    synchronized Beam beam() {
        if (beam == null) {
            beam = new Beam(spec, field, array, beamSines);
        }
        return beam;
    }

    Analysis.Unrefined summary() {
        return new Analysis.Unrefined(predicted(), beam().cutAlong());
    }

    Predicted predicted() {
        return predicted(beam(), array.ground);
    }

    /** With the same currents on another ground. */
    Predicted predictedOn(GroundModel ground) {
        return predicted(beamOn(ground), ground);
    }

    SpherePattern pattern() {
        return SpherePattern.of(frequencyHz, field, array.ground.plane);
    }

    private Beam beamOn(GroundModel ground) {
        return new Beam(spec, ground.under(infinite), array, beamSines);
    }

    private Predicted predicted(Beam seen, GroundModel ground) {
        double reflected = Math.pow(drive.inputS11().norm(), 2);
        GroundPlane drawn = ground.drawn;
        double wavelengthMm = Waves.wavelengthMm(frequencyHz);
        return new Predicted(
                Decimals.round(seen.gainDbic(), 3),
                Decimals.round(seen.widthDeg(), 3),
                Decimals.round(seen.pointingDeg(), 3),
                rounded(seen.sidelobeDb()),
                Decimals.round(seen.axialRatioDb(), 3),
                Decimals.round(-Waves.levelDb(drive.inputS11()), 3),
                Decimals.round(drive.elementPower() - metalLoss, 5),
                Decimals.round(drive.loadPower(), 5),
                Decimals.round(1 - reflected - drive.loadPower() - drive.elementPower(), 5),
                Decimals.round(metalLoss, 5),
                Decimals.round(reflected, 5),
                Decimals.round(seen.widthAcrossDeg(), 3),
                rounded(seen.frontToBackDb()),
                drawn == null
                        ? null
                        : Decimals.round(
                                Waves.dbToPower(seen.gainDbic())
                                        * wavelengthMm
                                        * wavelengthMm
                                        / (4 * Math.PI * drawn.areaMm2()),
                                5),
                rounded(seen.pointingXDeg()));
    }

    private static @Nullable Double rounded(@Nullable Double figure) {
        return figure == null ? null : Decimals.round(figure, 3);
    }

    List<Analysis.LoadShare> loadShares() {
        List<Analysis.LoadShare> shares = new ArrayList<>();
        BiConsumer<String, Double> add =
                (id, power) -> shares.add(new Analysis.LoadShare(id, Decimals.round(power, 5)));
        for (int i = 0; i < drive.loadPowers().size(); i++) {
            add.accept(array.loadIds().get(i), drive.loadPowers().get(i));
        }
        array.resistorPowers(changes).forEach(add);
        return List.copyOf(shares);
    }

    /** Co-polar, in the wanted direction. */
    double aimedGainDbic() {
        return Waves.levelDb(array.coPolar(field.toward(wanted)));
    }

    BandPoint bandPoint() {
        return bandPoint(field, GoalSpec.of(spec).sidelobeDb() == null ? null : rounded(beam().sidelobeAnywhereDb()));
    }

    /** With the same currents, and the same sidelobes, on another ground. */
    BandPoint bandPointOn(GroundModel ground, BandPoint here) {
        return bandPoint(ground.under(infinite), here.sidelobeDb());
    }

    private BandPoint bandPoint(GroundedField seen, @Nullable Double sidelobeDb) {
        FarField aimed = seen.toward(wanted);
        return new BandPoint(
                frequencyHz,
                Decimals.round(Waves.levelDb(array.coPolar(aimed)), 3),
                Decimals.round(aimed.axialRatioDb(), 3),
                Decimals.round(-Waves.levelDb(drive.inputS11()), 3),
                sidelobeDb);
    }

    SweepPoint sweepPoint(boolean withCoupledPorts) {
        List<List<Double>> isolated = IntStream.range(0, alone.size())
                .mapToObj(i -> parts(
                        alone.get(i).s(0, 0).add(changes.get(i).s11()),
                        alone.get(i).s(1, 0).add(changes.get(i).s21())))
                .toList();
        CoupledPorts coupled =
                withCoupledPorts ? CoupledPorts.of(array.scattering(changes).matrix(), mirrored) : null;
        return new SweepPoint(frequencyHz, predicted(), parts(drive.inputS11()), isolated, coupled);
    }

    static List<Double> parts(Complex... values) {
        return Arrays.stream(values)
                .flatMap(v -> Stream.of(v.getReal(), v.getImaginary()))
                .map(part -> Decimals.round(part, 6))
                .toList();
    }
}
