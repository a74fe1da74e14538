package dev.escapement.engine.internal.binary;

import dev.escapement.api.input.Numbers;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.function.BiConsumer;

/** Writes values as bytes, big-endian, for a {@link Decoder} to read back. One can be cleared and used again. */
public final class Encoder {
    private final DataOutput data = new DataOutputStream(new Appender());
    private ByteBuffer buffer = ByteBuffer.allocate(256);

    /** A value that knows its own form. */
    public interface Part {
        void write(DataOutput out) throws IOException;
    }

    /** A number from 0 to 255. */
    public Encoder code(int value) {
        room(1).put((byte) value);
        return this;
    }

    public Encoder count(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    public Encoder whole(long value) {
        room(Long.BYTES).putLong(value);
        return this;
    }

    public Encoder number(double value) {
        room(Double.BYTES).putDouble(value);
        return this;
    }

    public Encoder text(String value) {
        byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
        count(bytes.length).room(bytes.length).put(bytes);
        return this;
    }

    /** Levels, which make up most of an outcome, are mostly small whole numbers: such a list takes 1 byte for each. */
    public Encoder numbers(Numbers values) {
        int size = values.size();
        ByteBuffer out = count(size).room(1 + size * Double.BYTES);
        int start = out.position();
        if (!putAsBytes(values, out.put((byte) 1))) {
            out.position(start).put((byte) Double.BYTES);
            for (int i = 0; i < size; i++) {
                out.putDouble(values.get(i));
            }
        }
        return this;
    }

    public Encoder part(Part part) {
        try {
            part.write(data);
            return this;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    public <T> Encoder list(Collection<T> items, BiConsumer<Encoder, T> item) {
        count(items.size());
        items.forEach(each -> item.accept(this, each));
        return this;
    }

    public <T> Encoder map(Map<String, T> items, BiConsumer<Encoder, T> item) {
        count(items.size());
        items.forEach((name, each) -> item.accept(text(name), each));
        return this;
    }

    public int size() {
        return buffer.position();
    }

    /** The bytes so far, not copied: the array is good up to {@link #size}, and until the next change. */
    public byte[] array() {
        return buffer.array();
    }

    public byte[] toBytes() {
        return Arrays.copyOf(array(), size());
    }

    public Encoder clear() {
        buffer.clear();
        return this;
    }

    /** Compares bits, as −0 must come back as it was. */
    private static boolean putAsBytes(Numbers values, ByteBuffer out) {
        int start = out.position();
        for (int i = 0; i < values.size(); i++) {
            int small = (int) values.get(i) & 0xff;
            if (Double.doubleToRawLongBits(small) != Double.doubleToRawLongBits(values.get(i))) {
                return false;
            }
            out.put(start + i, (byte) small);
        }
        out.position(start + values.size());
        return true;
    }

    private ByteBuffer room(int more) {
        if (buffer.remaining() < more) {
            buffer = ByteBuffer.allocate(Math.max(2 * buffer.capacity(), Math.addExact(size(), more)))
                    .put(buffer.flip());
        }
        return buffer;
    }

    private final class Appender extends OutputStream {
        @Override
        public void write(int value) {
            code(value);
        }

        @Override
        public void write(byte[] bytes, int from, int length) {
            room(length).put(bytes, from, length);
        }
    }
}
