package dev.escapement.engine.internal.binary;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.escapement.api.input.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncoderTest {
    @Test
    void smallWholeNumbersTakeAByteEach() {
        assertArrayEquals(
                new byte[] {0, 0, 0, 3, 1, 0, 7, -1},
                new Encoder().numbers(Numbers.of(0, 7, 255)).toBytes());
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.0, -1, 256, 0.5, 1e300, Double.NaN, Double.NEGATIVE_INFINITY, Double.MIN_VALUE})
    void anyOtherNumberComesBackToTheBit(double value) {
        Numbers numbers = Numbers.of(1, value, 2);

        assertEquals(numbers, new Decoder(new Encoder().numbers(numbers).toBytes()).numbers());
    }

    @Test
    void aNegativeTotalIsRefused() {
        Decoder in = new Decoder(new Encoder().whole(-1).toBytes());

        assertThrows(MalformedException.class, in::total);
    }

    @Test
    void aCountBeyondTheBytesIsRefusedBeforeMemoryIsTakenForIt() {
        byte[] bytes = new Encoder().count(Integer.MAX_VALUE).code(8).toBytes();

        assertThrows(MalformedException.class, () -> new Decoder(bytes).numbers());
        assertThrows(MalformedException.class, () -> new Decoder(bytes).text());
        assertThrows(MalformedException.class, () -> new Decoder(bytes).list(Decoder::code));
    }
}
