package org.anserlin.internal.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.anserlin.internal.cache.ResultCache;
import org.anserlin.internal.choice.Chooser;
import org.anserlin.internal.design.ArrayDesign;
import org.anserlin.internal.design.Designer;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.spec.Request;
import org.anserlin.internal.spec.Spec;
import org.anserlin.internal.spec.SpecReader;

/** Real designs for tests. Each takes seconds to solve, so each is solved once. */
public final class SolvedDesigns {
    private static final Map<Spec, ArrayDesign> SOLVED = new ConcurrentHashMap<>();

    /** Lets designs share their sized elements. Its keys include the code, so it never serves a stale result. */
    public static final ResultCache CACHE = new RoundTripCache(ResultCache.in(Path.of("target", "test-cache")));

    private SolvedDesigns() {}

    /** Refined. */
    public static ArrayDesign chebyshev6() {
        return sample("chebyshev-6");
    }

    public static ArrayDesign paper1991() {
        return sample("paper-1991");
    }

    /** Three elements, centre-fed and refined. */
    public static ArrayDesign small() {
        return of(TestSpecs.of("frequency = \"2.2 GHz\"\narray.elements = 3\narray.efficiency = 0.7"));
    }

    public static ArrayDesign sample(String name) {
        Request request = SpecReader.request(Path.of("samples", name + ".toml"), List.of());
        return request.leavesLayoutOpen() ? new Chooser(Progress.SILENT, CACHE).design(request) : of(request.spec());
    }

    public static ArrayDesign of(Spec spec) {
        return SOLVED.computeIfAbsent(spec, new Designer(Progress.SILENT, CACHE)::design);
    }
}
