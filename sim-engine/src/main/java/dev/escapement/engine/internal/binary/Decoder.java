package dev.escapement.engine.internal.binary;

import dev.escapement.api.input.Numbers;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads what an {@link Encoder} wrote. Whatever is wrong with the bytes, it throws a {@link MalformedException}. */
public final class Decoder {
    private final ByteBuffer buffer;
    private final DataInput data = new DataInputStream(new Rest());

    public Decoder(byte[] bytes) {
        buffer = ByteBuffer.wrap(bytes);
    }

    /** A value that knows its own form. */
    public interface Part<T> {
        T read(DataInput in) throws IOException;
    }

    public int code() {
        return holding(1).get() & 0xff;
    }

    public int count() {
        int count = holding(Integer.BYTES).getInt();
        require(count >= 0, "a count is negative");
        return count;
    }

    public long whole() {
        return holding(Long.BYTES).getLong();
    }

    /** A whole number that counts something. */
    public long total() {
        long total = whole();
        require(total >= 0, "a total is negative");
        return total;
    }

    public double number() {
        return holding(Double.BYTES).getDouble();
    }

    public String text() {
        byte[] bytes = new byte[length(1)];
        buffer.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    public Numbers numbers() {
        int size = count();
        int width = code();
        require(width == 1 || width == Double.BYTES, "numbers have an unknown width");
        holding((long) size * width);
        double[] values = new double[size];
        for (int i = 0; i < size; i++) {
            values[i] = width == 1 ? buffer.get() & 0xff : buffer.getDouble();
        }
        return Numbers.of(values);
    }

    public <T> T part(Part<T> part) {
        try {
            return part.read(data);
        } catch (IOException | IndexOutOfBoundsException | IllegalArgumentException | NegativeArraySizeException e) {
            throw new MalformedException("a summary does not hold together", e);
        }
    }

    public <T> List<T> list(Function<Decoder, T> item) {
        List<T> items = new ArrayList<>();
        for (int left = length(1); left > 0; left--) {
            items.add(item.apply(this));
        }
        return items;
    }

    public <T> Map<String, T> map(Function<Decoder, T> item) {
        Map<String, T> items = new LinkedHashMap<>();
        for (int left = length(Integer.BYTES); left > 0; left--) {
            items.put(text(), item.apply(this));
        }
        return items;
    }

    public boolean hasMore() {
        return buffer.hasRemaining();
    }

    public void require(boolean condition, String complaint) {
        if (!condition) {
            throw new MalformedException(complaint, null);
        }
    }

    /** A count of items, checked against what is left before any memory is taken for them. */
    private int length(int leastBytesEach) {
        int count = count();
        holding((long) count * leastBytesEach);
        return count;
    }

    private ByteBuffer holding(long bytes) {
        require(buffer.remaining() >= bytes, "the bytes end too soon");
        return buffer;
    }

    private final class Rest extends InputStream {
        @Override
        public int read() {
            return code();
        }

        @Override
        public int read(byte[] bytes, int from, int length) {
            holding(length).get(bytes, from, length);
            return length;
        }
    }
}
