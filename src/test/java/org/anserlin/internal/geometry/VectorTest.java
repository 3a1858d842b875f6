package org.anserlin.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class VectorTest {
    @Test
    void positiveAnglesTurnCounterClockwise() {
        assertThat(new Vec2(2, 0).rotated(Math.PI / 2).distanceTo(new Vec2(0, 2)))
                .isLessThan(1e-12);
        assertThat(new Vec2(1, 0).cross(new Vec2(0, 1))).isPositive();
    }

    @Test
    void axesAreRightHanded() {
        assertThat(new Vec3(1, 0, 0).cross(new Vec3(0, 1, 0))).isEqualTo(Vec3.UP);
    }
}
