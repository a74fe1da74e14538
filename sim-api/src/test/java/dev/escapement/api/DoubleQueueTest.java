package dev.escapement.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayDeque;
import java.util.NoSuchElementException;
import java.util.Queue;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DoubleQueueTest {
    @Test
    void itKeepsTheOrderOfAPlainQueueWhileItGrowsAndWrapsAround() {
        DoubleQueue line = new DoubleQueue();
        Queue<Double> plain = new ArrayDeque<>();
        SplittableRandom random = new SplittableRandom(1);
        for (int step = 0; step < 2000; step++) {
            if (plain.isEmpty() || random.nextInt(5) < 3) {
                line.add(step);
                plain.add((double) step);
            } else {
                assertEquals(plain.remove(), line.remove());
            }
            assertEquals(plain.size(), line.size());
        }
    }

    @Test
    void anEmptyLineHasNoFront() {
        assertThrows(NoSuchElementException.class, new DoubleQueue()::remove);
    }
}
