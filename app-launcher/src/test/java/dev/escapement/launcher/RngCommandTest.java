package dev.escapement.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;

class RngCommandTest {
    private static final String SMALL = "{type: lcg, m: 16, a: 5, c: 3, seed: 7}";
    private static final String RANDU = "{type: lcg, m: 2147483648, a: 65539, c: 0, seed: 1}";

    @Test
    void aSampleShowsEachIntegerBesideItsU() {
        assertEquals(
                List.of(SMALL, "", "  i  integer  U", "  1        6  0.375", "  2        1  0.0625"),
                Cli.sim("rng", "sample", SMALL, "-n", 2).out().lines().toList());
    }

    @Test
    void aGeneratorTypedWithoutQuotesIsTheSame() {
        assertEquals(
                Cli.sim("rng", "period", "{type: mid_square, seed: 7182}"),
                Cli.sim("rng", "period", "{type:", "mid_square,", "seed:", "7182}"));
    }

    @Test
    void aSampleKeepsAUOfZero() {
        JsonNode sample = json("sample", "{type: lcg, m: 16, a: 5, c: 3, seed: 9}", 2);
        assertEquals("[0,0.1875]", sample.get("values").toString());
        assertEquals("[0,3]", sample.get("integers").toString());
    }

    @Test
    void theTeachingGeneratorsGiveTheNumbersWorkedByHand() {
        assertEquals(
                "[15,8,13]",
                json("sample", "{type: tausworthe, r: 3, q: 5, bits: 4}", 3)
                        .get("integers")
                        .toString());
        assertEquals(
                "[5811,7677]",
                json("sample", "{type: mid_square, seed: 7182}", 2)
                        .get("integers")
                        .toString());
        assertEquals(
                "[5,2]",
                json("sample", "{type: congruential, m: 10, coefficients: [2, 1], seed: [1, 2]}", 2)
                        .get("integers")
                        .toString());
    }

    @Test
    void thePeriodShowsEachHullDobellCondition() {
        String out = Cli.sim("rng", "period", RANDU).out();
        assertTrue(out.contains("Period: 536870912 (not full)"), out);
        assertTrue(out.contains("not met  c = 0 and m have no common factor"), out);
        assertTrue(out.contains("met      every prime factor of m (2) divides a − 1 = 65538"), out);
    }

    @Test
    void aPeriodPastALongIsWrittenInFull() {
        JsonNode period = Cli.sim(
                        "rng", "period", "{type: lcg, m: 9223372036854775808, a: 5, c: 1}", "--format", "json")
                .json();
        assertEquals("9223372036854775808", period.get("period").toString());
        assertTrue(period.get("full_period").asBoolean());
    }

    @Test
    void randuFailsAndTheDefaultPasses() {
        JsonNode randu = json("test", RANDU, "3e5");
        assertEquals("false", randu.at("/tests/serial_3/passed").toString());
        assertEquals(118, randu.at("/spectrum/1/nu_squared").asInt());
        assertTrue(Cli.sim("rng", "test", "xoshiro256pp", "-n", "100_000").out().contains("It passes every test."));
    }

    @Test
    void aSmallSampleIsTestedWithAWarning() {
        assertEquals(
                "short_run", json("test", "pmmlcg", 1000).at("/warnings/0/code").asText());
    }

    @Test
    void badInputIsRefusedWithItsPlace() {
        Cli.sim("rng", "sample", "{type: lcg, m: 16, a: 16}").assertFails(2, "generator:1:", "from 1 to 15");
        Cli.sim("rng", "sample", SMALL, "-n", "2.5").assertFails(2, "2.5 is not a whole number");
        Cli.sim("rng", "test", SMALL, "-n", 5).assertFails(2, "too few");
        Cli.sim("rng").assertFails(2, "sim rng --help");
    }

    private static JsonNode json(String action, String generator, Object count) {
        return Cli.sim("rng", action, generator, "-n", count, "--format", "json")
                .json();
    }
}
