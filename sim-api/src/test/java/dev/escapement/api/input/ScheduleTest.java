package dev.escapement.api.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.escapement.api.parameter.BadInputException;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    @Test
    void stepsGoOnThroughTheRepeats() {
        Schedule shifts = new Schedule(Numbers.of(0, 2), Numbers.of(1, 5), 8);
        assertEquals(
                List.of(0.0, 2.0, 8.0, 10.0),
                LongStream.range(0, 4).mapToObj(shifts::start).toList());
        assertEquals(5, shifts.value(3));
        assertEquals(4, shifts.longRunMean());
    }

    @Test
    void withoutARepeatTheLastValueStays() {
        Schedule shifts = new Schedule(Numbers.of(0, 2), Numbers.of(1, 5), Double.POSITIVE_INFINITY);
        assertEquals(Double.POSITIVE_INFINITY, shifts.start(2));
        assertEquals(5, shifts.value(2));
        assertEquals(5, shifts.longRunMean());
    }

    @Test
    void aTimeOutOfOrderIsNamed() {
        BadInputException refusal =
                assertThrows(BadInputException.class, () -> new Schedule(Numbers.of(0, 3, 2), Numbers.of(1, 1, 1), 9));
        assertEquals("times.2", refusal.faults().get(0).path());
    }
}
