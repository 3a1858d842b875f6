package org.anserlin.internal.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A few quick seeds of the sweep, among them corporate and printed feeds and two kinds of refusal. */
class RandomSweepTest {
    @ParameterizedTest
    @CsvSource({"13, BUILT", "16, BUILT_AFTER_ONE_FIX", "21, BUILT", "22, BUILT_AFTER_ONE_FIX", "29, BUILT"})
    void endsInASoundPackage(int seed, RandomSweep.Ending expected) throws IOException {
        RandomSweep.Outcome outcome = RandomSweep.run(seed);
        assertThat(outcome.ending()).as(outcome.story()).isEqualTo(expected);
    }

    /** Both are turned: the first is printed, left-handed, tapered and steered both ways, and the second has cables. */
    @ParameterizedTest
    @ValueSource(ints = {15, 51})
    void aPanelEndsInASoundPackage(int seed) throws IOException {
        RandomSweep.Outcome outcome = RandomSweep.runPanel(seed);

        assertThat(outcome.ending()).as(outcome.story()).isEqualTo(RandomSweep.Ending.BUILT);
    }
}
