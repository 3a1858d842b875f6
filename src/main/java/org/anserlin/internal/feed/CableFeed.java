package org.anserlin.internal.feed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.anserlin.internal.diagnostics.InputException;
import org.anserlin.internal.diagnostics.Problem;
import org.anserlin.internal.element.Shape;
import org.anserlin.internal.geometry.Vec3;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.units.Decimals;
import org.anserlin.internal.units.Waves;

/** Plans one series feed of coaxial cables: one chain from an end, or two behind a divider. */
final class CableFeed {
    /** A fresh plan leaves this much to spare, so that a trim does not cost a whole turn. */
    private static final double SLACK_DEG = 15;

    private static final int MOST_EXTRA_TURNS = 8;
    private static final int MOST_LEAD_STEPS = 60;
    private static final Vec3 ALONG = new Vec3(0, 1, 0);

    private final Spec spec;
    private final List<Station> stations;
    private final Map<String, Double> previousDeg = new HashMap<>();
    private final Underside underside;
    private final Lines lines;
    private final Map<String, Link> cableTo = new HashMap<>();

    CableFeed(Spec spec, List<Station> stations, List<Link> previous) {
        this.spec = spec;
        this.stations = stations;
        this.underside = new Underside(spec);
        this.lines = new Lines(spec);
        previous.forEach(cable -> previousDeg.put(cable.to(), cable.electricalDeg()));
    }

    Feed plan() {
        stations.forEach(this::checkProbes);
        Hardware hardware = new Hardware(underside, stations);
        List<List<Station>> chains = List.copyOf(stations.stream()
                .collect(Collectors.groupingBy(Station::chain, TreeMap::new, Collectors.toList()))
                .values());
        if (chains.size() > 2) {
            throw new IllegalArgumentException("a series feed has one or two chains, not " + chains.size());
        }
        Map<String, Router> routerTo = new HashMap<>();
        List<Terminal> heads = new ArrayList<>();
        for (List<Station> chain : chains) {
            if (chains.size() == 1) {
                hardware.input(chain.get(0));
            } else {
                heads.add(hardware.port(chain.get(0), spec.polarization().inputPort()));
            }
            for (int i = 1; i < chain.size(); i++) {
                Terminal from =
                        hardware.port(chain.get(i - 1), spec.polarization().outputPort());
                Terminal to = hardware.port(chain.get(i), spec.polarization().inputPort());
                routerTo.put(to.owner(), Router.betweenElements(underside, from, to));
            }
            int index = chains.indexOf(chain);
            hardware.load("R" + (index + 1), chain.get(chain.size() - 1), ALONG.times(index == 0 ? 1 : -1));
        }
        List<Terminal> outputs = heads.isEmpty() ? List.of() : hardware.divider(heads.get(0), heads.get(1));
        for (List<Station> chain : chains) {
            for (int i = 1; i < chain.size(); i++) {
                join(
                        chain.get(i - 1),
                        chain.get(i),
                        Objects.requireNonNull(routerTo.get(chain.get(i).id())));
            }
        }
        if (!heads.isEmpty()) {
            joinDivider(
                    Router.fromDivider(underside, outputs.get(0), heads.get(0), ALONG),
                    Router.fromDivider(underside, outputs.get(1), heads.get(1), ALONG.times(-1)),
                    feedLagDeg(chains.get(1).get(0)) - feedLagDeg(chains.get(0).get(0)));
        }
        return hardware.feed(stations.stream()
                .flatMap(station -> Stream.ofNullable(cableTo.get(station.id())))
                .toList());
    }

    /** How far the wave into an element must lag for it to radiate with its wanted phase. */
    private static double feedLagDeg(Station station) {
        return station.radiatedPhaseDeg() - station.wantedPhaseDeg();
    }

    private void join(Station from, Station to, Router router) {
        double phaseDeg = from.s21Deg() + feedLagDeg(to) - feedLagDeg(from);
        Double beforeDeg = previousDeg.get(to.id());
        double leastDeg = leastDelayDeg(router) + (beforeDeg == null ? SLACK_DEG : 0);
        double turns = Math.ceil((leastDeg - phaseDeg) / 360);
        if (beforeDeg != null) {
            turns = Math.max(turns, Math.rint((beforeDeg - phaseDeg) / 360));
        }
        for (int extra = 0; extra <= MOST_EXTRA_TURNS; extra++) {
            if (lay(router, phaseDeg + 360 * (turns + extra))) {
                return;
            }
        }
        throw noRoute(router);
    }

    /** Only the difference between the divider's two cables phases the array, so both grow until both fit. */
    private void joinDivider(Router first, Router second, double lagDeg) {
        Double firstBeforeDeg = previousDeg.get(first.to().owner());
        Double secondBeforeDeg = previousDeg.get(second.to().owner());
        boolean fresh = firstBeforeDeg == null || secondBeforeDeg == null;
        double nearDeg = firstBeforeDeg == null || secondBeforeDeg == null ? 0 : secondBeforeDeg - firstBeforeDeg;
        double differenceDeg = nearDeg + Waves.wrapDeg(lagDeg - nearDeg);
        double leastDeg = Math.max(leastDelayDeg(first), leastDelayDeg(second) - differenceDeg);
        double firstDeg = firstBeforeDeg == null ? leastDeg : firstBeforeDeg;
        if (fresh || firstDeg < leastDeg) {
            double jacketMm = Math.ceil(lines.jacketMm(first.from(), first.to(), leastDeg + SLACK_DEG));
            firstDeg = lines.delayDeg(first.from(), first.to(), jacketMm);
        }
        double stepDeg = Math.ceil(underside.bendRadiusMm()) * lines.degPerMm();
        for (int step = 0; step <= MOST_LEAD_STEPS; step++) {
            double delayDeg = firstDeg + step * stepDeg;
            if (lay(first, delayDeg) && lay(second, delayDeg + differenceDeg)) {
                return;
            }
            underside.obstacles().remove(cableId(first));
        }
        throw noRoute(second);
    }

    private double leastDelayDeg(Router router) {
        double shortestMm = router.shortestMm();
        if (!Double.isFinite(shortestMm)) {
            throw noRoute(router);
        }
        return lines.delayDeg(router.from(), router.to(), shortestMm);
    }

    private boolean lay(Router router, double delayDeg) {
        double jacketMm = lines.jacketMm(router.from(), router.to(), delayDeg);
        Optional<List<RouteSegment>> route = router.route(jacketMm);
        route.ifPresent(found -> {
            String id = cableId(router);
            underside.obstacles().add(id, Obstacles.spine(found), underside.cableRadiusMm());
            cableTo.put(
                    router.to().owner(),
                    lines.link(id, router.from(), router.to(), jacketMm, lines.phasingToleranceMm(), found));
        });
        return route.isPresent();
    }

    /** A cable takes the number of the element that it feeds: W2 ends at E2. */
    private static String cableId(Router router) {
        return "W" + router.to().owner().substring(1);
    }

    private InputException noRoute(Router router) {
        return new InputException(Problem.ofKey(
                "interconnect.cable",
                "the cable from " + router.from().owner() + " to " + router.to().owner()
                        + " has no route clear of its neighbours with bends of "
                        + Decimals.trimmed(spec.interconnect().cable().bendRadiusMm(), 2) + " mm radius.",
                "Choose a thinner cable or one that bends tighter, or widen array.spacing."));
    }

    private void checkProbes(Station station) {
        Shape shape = station.shape();
        if (shape.probeSpacingMm() < Feeds.leastProbeSpacingMm(spec) - 1e-6) {
            throw new InputException(Problem.ofKey(
                    "interconnect.cable",
                    "the probes of " + station.id() + " stand " + Decimals.fixed(shape.probeSpacingMm(), 2)
                            + " mm apart; two cables of "
                            + spec.interconnect().cable().name() + " need "
                            + Decimals.fixed(Feeds.leastProbeSpacingMm(spec), 2) + " mm.",
                    "Choose a thinner cable, or pin a smaller element.sector."));
        }
        double neededMm = shape.postDiameterMm() / 2 + underside.cableRadiusMm();
        if (shape.postCentres().stream().anyMatch(post -> post.distanceTo(shape.probe(1)) < neededMm)) {
            throw new InputException(Problem.ofKey(
                    "element.posts",
                    "a support post of " + station.id() + " stands where its cable comes through the ground.",
                    "Use fewer or thinner posts, or a thinner cable."));
        }
    }
}
