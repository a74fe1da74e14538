package dev.escapement.api.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DependencyOrderTest {
    @Test
    void eachNameComesAfterThoseThatItReads() {
        DependencyOrder order = orderOf("profit revenue cost", "revenue price sold", "cost sold", "sold");

        assertEquals(List.of("sold", "revenue", "cost", "profit"), order.sorted());
        assertEquals(List.of(), order.circles());
    }

    @Test
    void aNameThatOnlyReadsACircleIsNeitherSortedNorInIt() {
        DependencyOrder order = orderOf("c a", "a b", "b free a", "free", "self self");

        assertEquals(List.of("free"), order.sorted());
        assertEquals(List.of(List.of("a", "b"), List.of("self")), order.circles());
    }

    /** Each line is a name, and then those that it reads. */
    private static DependencyOrder orderOf(String... lines) {
        Map<String, List<String>> reads = new LinkedHashMap<>();
        for (String line : lines) {
            List<String> words = List.of(line.split(" ", -1));
            reads.put(words.get(0), words.subList(1, words.size()));
        }
        return DependencyOrder.of(reads, names -> names);
    }
}
