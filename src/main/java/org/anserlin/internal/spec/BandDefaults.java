package org.anserlin.internal.spec;

/**
 * The defaults that depend on frequency. They step between stock sizes, where the element itself scales smoothly.
 *
 * @param shopScale multiplies the shop's smallest features
 */
record BandDefaults(double thicknessMm, double tipHeightMm, int posts, double postDiameterMm, double shopScale) {

    static BandDefaults of(double frequencyHz) {
        if (frequencyHz < 1.2e9) {
            return new BandDefaults(0.8, 1, 3, 5, 1);
        }
        return frequencyHz > 3.5e9 ? new BandDefaults(0.2, 0.3, 1, 1, 0.5) : new BandDefaults(0.4, 0.5, 3, 3, 1);
    }
}
