package dev.escapement.random.internal.modular;

import java.math.BigInteger;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Prime factors, by trial division and then Pollard's p − 1 and rho, which give up after a few seconds. */
public final class Factors {
    private static final int CERTAINTY = 100;
    private static final int TRIAL_DIVISORS = 1000;
    private static final int SMOOTH = 20_000;
    private static final int STEPS_PER_GCD = 64;

    /** Steps times bits. A number of 64 bits gets two million steps, and needs about 65,000 at worst. */
    private static final int EFFORT = 1 << 27;

    private Factors() {}

    /** Whether a number is prime, with a chance of error under 2⁻¹⁰⁰. */
    public static boolean isPrime(BigInteger number) {
        return number.isProbablePrime(CERTAINTY);
    }

    /** The least common multiple of two positive numbers. */
    public static BigInteger commonMultiple(BigInteger a, BigInteger b) {
        return a.divide(a.gcd(b)).multiply(b);
    }

    /** The distinct primes of a modulus, in rising order. */
    public static SortedSet<BigInteger> of(Modulus modulus) {
        SortedSet<BigInteger> primes = new TreeSet<>();
        if (!collect(modulus.value(), primes)) {
            throw new IllegalStateException("could not factor " + modulus.value());
        }
        return primes;
    }

    /** Adds the primes of a number to a set, whose members are tried first. Returns whether all were found. */
    static boolean collect(BigInteger number, Set<BigInteger> primes) {
        BigInteger rest = number;
        for (BigInteger known : primes) {
            rest = without(rest, known);
        }
        if (rest.equals(BigInteger.ONE)) {
            return true;
        } else if (isPrime(rest)) {
            primes.add(rest);
            return true;
        }
        BigInteger divisor = divisor(rest);
        return divisor != null && collect(divisor, primes) && collect(rest, primes);
    }

    /** A number with every factor of that prime taken out. */
    static BigInteger without(BigInteger number, BigInteger prime) {
        BigInteger rest = number;
        while (rest.mod(prime).signum() == 0) {
            rest = rest.divide(prime);
        }
        return rest;
    }

    private static @Nullable BigInteger divisor(BigInteger composite) {
        for (int trial = 2; trial < TRIAL_DIVISORS; trial++) {
            if (composite.mod(BigInteger.valueOf(trial)).signum() == 0) {
                return BigInteger.valueOf(trial);
            }
        }
        BigInteger smooth = smoothDivisor(composite);
        if (!smooth.equals(BigInteger.ONE) && !smooth.equals(composite)) {
            return smooth;
        }
        // A walk may close its cycle modulo every factor at once. Another, checked at each step, then parts them.
        BigInteger found = rho(composite, BigInteger.ONE, STEPS_PER_GCD);
        for (int increment = 2; composite.equals(found); increment++) {
            found = rho(composite, BigInteger.valueOf(increment), 1);
        }
        return found;
    }

    /** The product of the primes p of a number for which p − 1 has only small factors. */
    private static BigInteger smoothDivisor(BigInteger composite) {
        BigInteger power = BigInteger.valueOf(3);
        for (int exponent = 2; exponent < SMOOTH; exponent++) {
            power = power.modPow(BigInteger.valueOf(exponent), composite);
        }
        return power.subtract(BigInteger.ONE).gcd(composite);
    }

    /** Brent's form of the walk x ← x² + increment. */
    private static @Nullable BigInteger rho(BigInteger composite, BigInteger increment, int stepsPerGcd) {
        BigInteger x = BigInteger.TWO;
        BigInteger mark = x;
        BigInteger product = BigInteger.ONE;
        int mostSteps = EFFORT / composite.bitLength();
        for (int step = 1; step <= mostSteps; step++) {
            x = x.multiply(x).add(increment).mod(composite);
            product = product.multiply(x.subtract(mark)).mod(composite);
            if (step % stepsPerGcd == 0 && !product.gcd(composite).equals(BigInteger.ONE)) {
                return product.gcd(composite);
            }
            if (Integer.bitCount(step) == 1) {
                mark = x;
            }
        }
        return null;
    }
}
