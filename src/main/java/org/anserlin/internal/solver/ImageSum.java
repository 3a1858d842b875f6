package org.anserlin.internal.solver;

import org.anserlin.internal.geometry.Vec3;

/**
 * The static integrals between a test face and a source with its images. An image's arms are the source's with signs
 * changed, so those signs are summed in here, and the nine pairs of RWG functions are formed once for all images.
 */
final class ImageSum {
    /** The mean of 1/R, as each component of the source's arm meets it. That for y is also the charge's. */
    private double plainX;

    private double plainY;
    private double plainZ;

    private double testX;
    private double testY;
    private double testZ;
    private double sourceX;
    private double sourceY;
    private double sourceZ;
    private double both;

    /** For a source and its image in the ground, which has the opposite charge and its z reversed. */
    void set(StaticIntegrals pair, Triangle test, Triangle source, Triangle belowGround) {
        pair.find(test, source);
        set(pair);
        pair.find(test, belowGround);
        addGroundImage(pair);
    }

    /** For the source alone. */
    void set(StaticIntegrals pair) {
        plainX = pair.plain;
        plainY = pair.plain;
        plainZ = pair.plain;
        testX = pair.byTest.x;
        testY = pair.byTest.y;
        testZ = pair.byTest.z;
        sourceX = pair.bySource.x;
        sourceY = pair.bySource.y;
        sourceZ = pair.bySource.z;
        both = pair.byBoth;
    }

    private void addGroundImage(StaticIntegrals pair) {
        plainX -= pair.plain;
        plainY -= pair.plain;
        plainZ += pair.plain;
        testX -= pair.byTest.x;
        testY -= pair.byTest.y;
        testZ += pair.byTest.z;
        sourceX -= pair.bySource.x;
        sourceY -= pair.bySource.y;
        sourceZ -= pair.bySource.z;
        both -= pair.byBoth;
    }

    /** As another pair's, of which both faces are turned about z by the angle with this cosine and sine. */
    void setTurned(ImageSum other, double cos, double sin) {
        plainX = other.plainX;
        plainY = other.plainY;
        plainZ = other.plainZ;
        testX = cos * other.testX - sin * other.testY;
        testY = sin * other.testX + cos * other.testY;
        testZ = other.testZ;
        sourceX = cos * other.sourceX - sin * other.sourceY;
        sourceY = sin * other.sourceX + cos * other.sourceY;
        sourceZ = other.sourceZ;
        both = other.both;
    }

    /** The mirror's images have {@code sign} times the charge, and their x reversed. */
    void set(ImageSum near, ImageSum mirrored, double sign) {
        plainX = near.plainX - sign * mirrored.plainX;
        plainY = near.plainY + sign * mirrored.plainY;
        plainZ = near.plainZ + sign * mirrored.plainZ;
        testX = near.testX - sign * mirrored.testX;
        testY = near.testY + sign * mirrored.testY;
        testZ = near.testZ + sign * mirrored.testZ;
        sourceX = near.sourceX + sign * mirrored.sourceX;
        sourceY = near.sourceY + sign * mirrored.sourceY;
        sourceZ = near.sourceZ + sign * mirrored.sourceZ;
        both = near.both + sign * mirrored.both;
    }

    /** The mean of 1/R between the faces' charges. */
    double scalar() {
        return plainY;
    }

    /** Adds {@code factor} times ∬ f·f′/R to three entries from {@code at}: one source corner with each test corner. */
    void addVector(Triangle test, Vec3 sourceArm, double factor, double[] sums, int at) {
        double quarter = 0.25 * factor;
        double constant = quarter * (both + sourceArm.x() * testX + sourceArm.y() * testY + sourceArm.z() * testZ);
        double x = quarter * (sourceX + sourceArm.x() * plainX);
        double y = quarter * (sourceY + sourceArm.y() * plainY);
        double z = quarter * (sourceZ + sourceArm.z() * plainZ);
        double withA = x * test.armA.x() + y * test.armA.y() + z * test.armA.z();
        double withB = x * test.armB.x() + y * test.armB.y() + z * test.armB.z();
        sums[at] += constant + withA;
        sums[at + 1] += constant + withB;
        // The three arms sum to nothing.
        sums[at + 2] += constant - withA - withB;
    }
}
