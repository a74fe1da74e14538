package dev.escapement.engine.internal.sampling;

import dev.escapement.api.input.Uniforms;
import dev.escapement.engine.internal.input.CountedStream;
import java.util.Arrays;

/**
 * The uniforms of a draw that may take any number of them. The first may be dictated, by a stratum or a mirror; the
 * second trial of an antithetic pair gets the mirror images of the first one's others, for as long as those last.
 */
final class Tape implements Uniforms {
    private final Uniforms stream;
    private final boolean antithetic;
    private double[] recorded = new double[8];
    private int length;
    private int replayed;
    private boolean mirroring;
    private double dictated = Double.NaN;

    Tape(Uniforms stream, boolean antithetic) {
        this.stream = stream;
        this.antithetic = antithetic;
    }

    /** Starts a trial, whose row is odd if it is the second of a pair. */
    void begin(int row) {
        mirroring = antithetic && row % 2 == 1;
        replayed = 0;
        length = mirroring ? length : 0;
    }

    void dictate(double first) {
        dictated = first;
    }

    @Override
    public double next() {
        if (!Double.isNaN(dictated)) {
            double first = dictated;
            dictated = Double.NaN;
            return first;
        }
        if (mirroring && replayed < length) {
            return CountedStream.mirror(recorded[replayed++]);
        }
        double uniform = stream.next();
        if (antithetic && !mirroring) {
            if (length == recorded.length) {
                recorded = Arrays.copyOf(recorded, 2 * length);
            }
            recorded[length++] = uniform;
        }
        return uniform;
    }
}
