package dev.escapement.random.internal.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.escapement.api.input.StreamKey;
import org.junit.jupiter.api.Test;

class Mrg32k3aTest {
    private static final long[] START = {12345, 12345, 12345, 12345, 12345, 12345};

    /** The seed comes from squaring the two transition matrices 127 times. */
    @Test
    void theSecondStreamStartsTwoToThe127StepsOn() {
        long[] seed = {3692455944L, 1366884236L, 2968912127L, 335948734L, 4161675175L, 475798818L};
        assertEquals(Mrg32k3a.at(seed, 0, 0).next(), Mrg32k3a.at(START, 1, 0).next());
    }

    @Test
    void theSecondReplicationTakesTheSecondSubstream() {
        long[] seed = {870504860L, 2641697727L, 884013853L, 339352413L, 2374306706L, 3651603887L};
        assertEquals(
                Mrg32k3a.at(seed, 0, 0).next(),
                new Mrg32k3a(START).stream(new StreamKey(1, "shared", 1, 1)).next());
    }
}
