package org.anserlin.internal.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.design.Element;
import org.anserlin.internal.design.Rephaser;
import org.anserlin.internal.feed.planning.FeedPlanner;
import org.anserlin.internal.geometry.Vec2;
import org.anserlin.internal.manufacture.MadeParts;
import org.anserlin.internal.measurement.Measurements;
import org.anserlin.internal.spec.Polarization;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.testing.TestDesigns;
import org.anserlin.internal.testing.TestSpecs;
import org.anserlin.internal.units.Decimals;
import org.anserlin.internal.units.Waves;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class PrintedPanelTest {
    private static final String PRINTED = "interconnect.kind = 'printed'\n";

    /** About what a divider's arms lose. */
    private static final double RING_DB = 0.08;

    private static final GeometryFactory JTS = new GeometryFactory();

    private static ArrayDesign design(String toml) {
        return TestDesigns.of(TestSpecs.of(PRINTED + toml));
    }

    @Property(tries = 8, seed = "18", shrinking = ShrinkingMode.OFF)
    void everyGridIsRoutedClearPhasedAndEvenlyFed(@ForAll long seed) {
        Random random = new Random(seed);
        int columns = 1 + random.nextInt(4);
        int rows = (columns == 1 ? 5 : 1) + random.nextInt(5);
        int mhz = 1500 + random.nextInt(4300);
        String toml =
                "frequency = '" + mhz + " MHz'\npolarization = '" + (random.nextBoolean() ? "RHCP" : "LHCP") + "'\n"
                        + (mhz > 3000 ? "interconnect.laminate_thickness = '0.508 mm'\n" : "")
                        + (random.nextBoolean() && mhz < 2700 ? "element.construction = 'standoff'\n" : "")
                        + "[array]\nrows = " + rows + "\ncolumns = " + columns + "\nchain_length = "
                        + (1 + random.nextInt(3)) + "\n"
                        + (rows % 2 + columns % 2 == 0 ? "rotation = 'sequential'\n" : "")
                        + (rows > 1 && random.nextBoolean() ? "steer = " + (random.nextInt(37) - 18) + "\n" : "")
                        + (columns > 1 && random.nextBoolean() ? "steer_x = " + (random.nextInt(37) - 18) + "\n" : "");
        ArrayDesign design = design(toml);
        List<FedElement> shifted = shifted(design, random, 180);
        Feed again = FeedPlanner.replan(design.spec(), shifted, design.feed());

        assertFed(toml, design.spec(), shifted(design, random, 0), design.feed());
        assertApart(toml, design, design.feed(), columns == 1 ? 3 : 6);
        assertFed(toml, design.spec(), shifted, again);
        List<FeedFootprint.Disc> covered = FeedFootprint.onThePlane(design.spec(), design.feed());
        assertThat(design.feed().links().stream()
                        .flatMap(link -> link.route().stream())
                        .map(RouteSegment::end))
                .as(toml)
                .allMatch(end -> covered.stream().anyMatch(disc -> disc.centre().distanceTo(end.plan()) < 1e-6));
        assertApart(toml, design, again, columns == 1 ? 3 : 4);
    }

    @Test
    void turnedQuadrantsHaveTrueDelaysAndATrimOnlySlidesTheirDividers() {
        ArrayDesign design = design("frequency = '2.2 GHz'\narray.rows = 4\narray.columns = 4");
        Spec spec = design.spec();
        List<FedElement> trimmed = shifted(design, new Random(1), 4);
        Feed before = design.feed();
        Feed after = FeedPlanner.replan(spec, trimmed, before);

        assertApart("4 × 4", design, before, 6);
        assertFed("4 × 4", spec, trimmed, after);
        for (Link line : before.links()) {
            Link now = after.lineTo(line.to()).orElseThrow();
            assertThat(now.from()).isEqualTo(line.from());
            assertThat(now.electricalDeg()).as(line.id()).isCloseTo(line.electricalDeg(), within(15.0));
        }
        assertThat(after.fittings())
                .filteredOn(fitting -> fitting.kind() != Fitting.Kind.DIVIDER)
                .hasSize(9)
                .isSubsetOf(before.fittings());

        // A dropped turn would show as 36°.
        Map<String, Complex> at = PrintedFeedTest.arriving(spec, trimmed, before, 2.2e9);
        Map<String, Complex> above = PrintedFeedTest.arriving(spec, trimmed, before, 1.1 * 2.2e9);
        List<FedElement> heads =
                FedElement.chains(trimmed).stream().map(chain -> chain.get(0)).toList();
        for (FedElement head : heads) {
            double driftDeg = Waves.phaseDeg(above.get(head.id())
                    .divide(at.get(head.id()))
                    .divide(above.get("E1").divide(at.get("E1"))));
            assertThat(driftDeg)
                    .isCloseTo(-0.1 * (head.trueLagDeg(spec) - heads.get(0).trueLagDeg(spec)), within(5.0));
        }
    }

    @Test
    void aLaminateTooThickForTheAislesIsRefusedWithOneThatWorks() {
        String panel = "frequency = '5.8 GHz'\narray.rows = 4\narray.columns = 4\n";
        String fix = "interconnect.laminate_thickness = \"0.508 mm\"";

        assertThatThrownBy(() -> design(panel)).hasMessageContaining("The feed fits if you set " + fix);
        assertThat(design(panel + fix).feed().cables()).hasSize(16);
    }

    @Test
    void aBoardTooLargeIsRefusedWithTheLargestPanelThatFits() {
        String shop =
                "frequency = '2.2 GHz'\nshop.profile = 'laser-service'\nshop.rf_panel_width = '250 mm'\nshop.rf_panel_length = '350 mm'\n";

        assertThatThrownBy(() -> design(shop + "array.rows = 4\narray.columns = 4"))
                .hasMessageContaining("250 × 350 mm")
                .hasMessageContaining("set array.rows = 3 and set array.columns = 2");
        assertThat(design(shop + "array.rows = 3\narray.columns = 2").feed().cables())
                .hasSize(6);
        assertThatThrownBy(() -> design("frequency = '915 MHz'\narray.rows = 12\narray.columns = 2"))
                .hasMessageContaining("KiCad")
                .hasMessageContaining("set array.rows = 7 and set array.columns = 2");
    }

    /** The second panel's true delays differ by more than its lines have room for. */
    @Test
    void droppedTurnsAreToldExactlyWhenTheCircuitDriftsByThem() {
        List<Boolean> told = new ArrayList<>();
        for (String toml : List.of(
                "frequency = '2.2 GHz'\narray.rows = 3\narray.columns = 4\narray.steer = 15",
                "frequency = '5.8 GHz'\narray.rows = 8\narray.columns = 4\npolarization = 'LHCP'\ninterconnect.laminate_thickness = '0.508 mm'")) {
            ArrayDesign design = design(toml);
            Spec spec = design.spec();
            List<FedElement> elements = shifted(design, new Random(1), 0);
            Map<String, Complex> at = PrintedFeedTest.arriving(spec, elements, design.feed(), spec.frequencyHz());
            Map<String, Complex> above =
                    PrintedFeedTest.arriving(spec, elements, design.feed(), 1.01 * spec.frequencyHz());
            DoubleSummaryStatistics driftDeg = FedElement.chains(elements).stream()
                    .map(chain -> chain.get(0))
                    .mapToDouble(head -> Waves.phaseDeg(above.get(head.id()).divide(at.get(head.id())))
                            + 0.01 * head.trueLagDeg(spec))
                    .summaryStatistics();
            long turns = Math.round((driftDeg.getMax() - driftDeg.getMin()) / 3.6);
            Optional<String> warning = DroppedTurns.warning(spec, elements, design.feed());

            assertThat(warning.isPresent()).isEqualTo(turns > 0);
            warning.ifPresent(
                    words -> assertThat(words).contains("drift apart by " + Decimals.fixed(3.6 * turns, 1) + "°"));
            told.add(warning.isPresent());
        }
        assertThat(told).containsExactly(false, true);
    }

    @Test
    void rephasingMakesUpForMeasuredElementsOnABoardOfTheSameSize(@TempDir Path folder) throws IOException {
        ArrayDesign design = design(
                "frequency = '2.2 GHz'\npolarization = 'LHCP'\narray.rows = 4\narray.columns = 2\narray.rotation = 'sequential'");
        Random random = new Random(2);
        StringBuilder table = new StringBuilder("element,s21_db,s21_deg\n");
        design.elements()
                .forEach(each -> table.append(each.id() + "," + each.alone().s21Db() + ","
                        + (each.alone().s21Deg() + random.nextInt(-12, 13)) + "\n"));
        Path file = Files.writeString(folder.resolve("measured.csv"), table);

        ArrayDesign recut = Rephaser.recut(design, Measurements.read(List.of(file), 2.2e9, 50), Rephaser.Options.PLAIN);

        assertThat(recut.feed().cables()).isNotEqualTo(design.feed().cables());
        assertFed("re-phased", recut.spec(), shifted(recut, random, 0), recut.feed());
        assertApart("re-phased", recut, recut.feed(), 4);
        assertThat(MadeParts.of(recut).ground().outline().bounds().widthMm())
                .isEqualTo(MadeParts.of(design).ground().outline().bounds().widthMm());
        assertThat(recut.warnings()).anyMatch(warning -> warning.startsWith("A printed feed cannot be recut"));
    }

    /** With each radiated phase changed by up to so much. */
    private static List<FedElement> shifted(ArrayDesign design, Random random, double mostDeg) {
        return design.elements().stream()
                .map(Element::fedElement)
                .map(e -> new FedElement(
                        e.id(),
                        e.chain(),
                        e.pose(),
                        e.shape(),
                        e.s21Deg(),
                        e.radiatedPhaseDeg() + mostDeg * (2 * random.nextDouble() - 1),
                        e.wantedPhaseDeg()))
                .toList();
    }

    /** By the circuit's S-parameters. A counter-clockwise turn advances a right-handed field and delays a left-handed one. */
    private static void assertFed(String toml, Spec spec, List<FedElement> fedElements, Feed feed) {
        Map<String, Complex> waves = PrintedFeedTest.arriving(spec, fedElements, feed, spec.frequencyHz());
        ToDoubleFunction<FedElement> inBeamDeg = each -> Waves.phaseDeg(waves.get(each.id()))
                + each.radiatedPhaseDeg()
                + (spec.polarization() == Polarization.RHCP ? 1 : -1)
                        * each.pose().rotationDeg()
                + 360
                        / spec.wavelengthMm()
                        * (each.pose().xMm()
                                        * Math.sin(Math.toRadians(spec.array().steerXDeg()))
                                + each.pose().yMm()
                                        * Math.sin(Math.toRadians(spec.array().steerDeg())));
        for (FedElement each : fedElements) {
            assertThat(Waves.wrapDeg(inBeamDeg.applyAsDouble(each) - inBeamDeg.applyAsDouble(fedElements.get(0))))
                    .as(toml)
                    .isCloseTo(0, within(0.2));
        }
        List<List<FedElement>> chains = FedElement.chains(fedElements);
        for (List<FedElement> chain : chains) {
            double lossDb = 0;
            double share = 1;
            for (Link line = feed.lineTo(chain.get(0).id()).orElse(null);
                    line != null;
                    line = feed.lineTo(line.from()).orElse(null)) {
                lossDb += line.lossDb() + (line.from().equals(Feeds.INPUT) ? 0 : RING_DB);
                share *= line.from().equals(Feeds.INPUT) ? 1 : Objects.requireNonNull(line.share());
            }
            assertThat(share).as(toml).isCloseTo(1.0 / chains.size(), within(1e-9));
            assertThat(Waves.levelDb(waves.get(chain.get(0).id())) + lossDb)
                    .as(toml)
                    .isCloseTo(Waves.powerToDb(share), within(0.4));
        }
    }

    /** Every pair of lines, rings and chips, by brute force. Those that share no part keep so many laminate thicknesses apart. */
    private static void assertApart(String toml, ArrayDesign design, Feed feed, double heights) {
        Artwork artwork = Objects.requireNonNull(feed.artwork());
        double heightMm = design.spec().interconnect().laminate().thicknessMm();
        Map<List<String>, Geometry> copper = new LinkedHashMap<>();
        for (Link link : feed.links()) {
            assertThat(spine(link.route()).isSimple()).as(toml).isTrue();
            copper.put(List.of(link.from(), link.to()), spine(link.route()).buffer(artwork.lineWidthMm() / 2));
        }
        for (Artwork.PlacedDivider ring : artwork.dividers()) {
            copper.put(List.of(ring.id()), area(ring.arm(1)).union(area(ring.arm(-1))));
        }
        feed.fittings().stream()
                .filter(chip -> chip.kind() == Fitting.Kind.LOAD)
                .forEach(chip -> copper.put(
                        List.of(chip.id()),
                        area(new Artwork.Strip(chip.widthMm(), new RouteSegment(chip.start(), null, chip.end())))));
        copper.forEach((parts, area) -> {
            copper.forEach((others, other) -> {
                boolean joined = !Collections.disjoint(parts, others);
                if (parts.toString().compareTo(others.toString()) < 0
                        && (!joined || parts.size() + others.size() == 4)) {
                    assertThat(area.isWithinDistance(other, joined ? 0.4 : heights * heightMm - 0.1))
                            .as("%s%s %s", toml, parts, others)
                            .isFalse();
                }
            });
            for (Element element : design.elements()) {
                for (Vec2 post : element.shape().postCentres()) {
                    assertThat(area.distance(point(element.pose().place(post))))
                            .as(toml)
                            .isGreaterThan(element.shape().postDiameterMm() / 2 + 1.5 * heightMm);
                }
                for (int port = 1; port <= 2 && !parts.contains(element.id()); port++) {
                    assertThat(area.distance(point(element.fedElement().probe(port))))
                            .as(toml)
                            .isGreaterThan(artwork.passage().openingMm() / 2 + heightMm);
                }
            }
        });
    }

    private static Geometry area(Artwork.Strip strip) {
        return spine(List.of(strip.path())).buffer(strip.widthMm() / 2);
    }

    private static Geometry point(Vec2 place) {
        return JTS.createPoint(new Coordinate(place.x(), place.y()));
    }

    private static Geometry spine(List<RouteSegment> route) {
        return JTS.createLineString(RouteSegment.sample(route, 0.02).stream()
                .map(p -> new Coordinate(p.x(), p.y()))
                .toArray(Coordinate[]::new));
    }
}
