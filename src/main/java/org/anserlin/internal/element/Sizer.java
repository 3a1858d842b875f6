package org.anserlin.internal.element;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.anserlin.internal.diagnostics.Progress;
import org.anserlin.internal.numerics.LeastSquares;
import org.anserlin.internal.numerics.TrustRegion;
import org.anserlin.internal.solver.Band;
import org.anserlin.internal.solver.Macromodel;
import org.anserlin.internal.solver.Response;
import org.anserlin.internal.units.Waves;

/** Finds the dimensions that give a wanted |S21| with the best match and axial ratio across the band. */
public final class Sizer {
    /** In a {@link ShapeSpace}'s units: large against the solver's noise, small against its curvature. */
    public static final double DIFFERENCE_STEP = 0.01;

    private static final TrustRegion SEARCH = new TrustRegion(3, 0.3, 0.2, 0.2, 25);
    private static final TrustRegion FINISH = new TrustRegion(6, 0.2, 0.2, 0.2, 10);

    private static final double SLOPES_HOLD_WITHIN = 0.12;

    private final SizingRequest request;
    private final ShapeSpace space;
    private final Progress progress;
    private double[] slopesPoint = {};
    private double[][] lastSlopes = {};

    /**
     * An element with its figures on the default mesh.
     *
     * @param bandS11Db the worst reflection at the design frequency and the band's edges
     */
    public record Sized(Shape shape, Performance alone, double bandS11Db) {}

    private Sizer(SizingRequest request, Progress progress) {
        this.progress = progress;
        this.request = request;
        space = new ShapeSpace(request);
    }

    /** A good starting shape, found on the coarse mesh. */
    public static Shape search(SizingRequest request, Progress progress) {
        Sizer sizer = new Sizer(request, progress);
        return SEARCH.minimise(sizer.space.locate(FirstGuess.of(request)), x -> sizer.new Trial(x, MeshDensity.SEARCH))
                .shape;
    }

    /** The best shape near a start, judged on this mesh. It may fall short; the caller checks. */
    public static Sized finish(SizingRequest request, Shape start, MeshDensity density, Progress progress) {
        Sizer sizer = new Sizer(request, progress);
        Trial best = FINISH.minimise(sizer.space.locate(start), x -> sizer.new Trial(x, density));
        double worst = Arrays.stream(best.responses)
                .mapToDouble(r -> r.s(0, 0).norm())
                .max()
                .orElseThrow();
        return new Sized(best.shape, ElementModel.performance(best.responses[0]), Waves.amplitudeToDb(worst));
    }

    private Response[] solve(Shape shape, MeshDensity density) {
        progress.stopIfCancelled();
        Macromodel model = new ElementModel(shape, request.materials(), density)
                .reduce(new Band(request.frequencyHz(), request.halfWidth()));
        return Arrays.stream(BandResponse.BAND)
                .mapToObj(side -> model.alone((1 + side * request.halfWidth()) * request.frequencyHz()))
                .toArray(Response[]::new);
    }

    /** A last small step keeps the slopes that found it: they need only show that nothing more is to be gained. */
    private double[][] slopesAt(double[] point) {
        if (slopesPoint.length == 0 || LeastSquares.largestChange(slopesPoint, point) > SLOPES_HOLD_WITHIN) {
            UnaryOperator<double[]> coarse = x -> BandResponse.of(solve(space.shape(x), MeshDensity.SEARCH)).values;
            lastSlopes = LeastSquares.derivatives(coarse, point, coarse.apply(point), DIFFERENCE_STEP);
            slopesPoint = point;
        }
        return lastSlopes;
    }

    /** Values come from the trial's own mesh, and derivatives always from the coarse one. */
    private final class Trial implements TrustRegion.Trial {
        private final double[] point;
        private final Shape shape;
        private final Response[] responses;
        private final BandResponse band;

        Trial(double[] point, MeshDensity density) {
            this.point = point;
            shape = space.roundedShape(point);
            responses = solve(shape, density);
            band = BandResponse.of(responses);
        }

        @Override
        public double[] residuals() {
            return SizingGoal.residuals(request, space.shape(point), band);
        }

        @Override
        public TrustRegion.LocalModel localModel() {
            double[][] slopes = slopesAt(point);
            return x -> SizingGoal.residuals(
                    request, space.shape(x), new BandResponse(LeastSquares.extrapolate(band.values, slopes, point, x)));
        }
    }
}
