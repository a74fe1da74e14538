package dev.escapement.random.internal.modular;

import java.math.BigInteger;

/** Exact arithmetic modulo any m from 2 to 2⁶³. Every residue fits a long, though m itself and a product may not. */
public final class Modulus {
    /** The largest modulus. */
    public static final BigInteger LARGEST = BigInteger.ONE.shiftLeft(63);

    private final BigInteger value;
    private final long unsigned;
    private final double real;
    private final boolean powerOfTwo;

    /** The modulus m. */
    public Modulus(BigInteger value) {
        this.value = value;
        unsigned = value.longValue();
        real = value.doubleValue();
        powerOfTwo = value.bitCount() == 1;
    }

    /** The modulus m. */
    public static Modulus of(long value) {
        return new Modulus(BigInteger.valueOf(value));
    }

    /** m. */
    public BigInteger value() {
        return value;
    }

    /** Whether m is a power of 2 from 16 up, under which z ← a z reaches a quarter of the residues at most. */
    public boolean quartersThePeriod() {
        return powerOfTwo && value.bitLength() > 4;
    }

    /** The residue of any whole number. */
    public long reduce(BigInteger number) {
        return number.mod(value).longValue();
    }

    /** a · b + c, for residues. */
    public long multiplyAdd(long a, long b, long c) {
        if (powerOfTwo) {
            return (a * b + c) & (unsigned - 1);
        } else if (unsigned <= 1L << 32) {
            return Long.remainderUnsigned(a * b + c, unsigned);
        }
        return reduce(BigInteger.valueOf(a).multiply(BigInteger.valueOf(b)).add(BigInteger.valueOf(c)));
    }

    /** z / m, kept below 1 where a double would round it up. */
    public double fraction(long z) {
        double u = (double) z / real;
        return u < 1 ? u : Math.nextDown(1.0);
    }
}
