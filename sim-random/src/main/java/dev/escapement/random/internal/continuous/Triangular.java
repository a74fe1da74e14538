package dev.escapement.random.internal.continuous;

import dev.escapement.api.input.Uniforms;
import dev.escapement.random.internal.law.Law;
import dev.escapement.random.internal.math.Tails;

/** A density that rises in a straight line to its mode, and falls in another. */
public record Triangular(double min, double mode, double max) implements Law {
    @Override
    public double mean() {
        return (min + mode + max) / 3;
    }

    @Override
    public double variance() {
        double rise = mode - min;
        double fall = max - mode;
        return (rise * rise + rise * fall + fall * fall) / 18;
    }

    @Override
    public Tails tails(double x) {
        if (x <= min || x >= max) {
            return Tails.ofLower(x <= min ? 0 : 1);
        }
        return x < mode
                ? Tails.ofLower((x - min) / (max - min) * (x - min) / (mode - min))
                : Tails.ofUpper((max - x) / (max - min) * (max - x) / (max - mode));
    }

    @Override
    public double quantile(double p) {
        if (p <= 0 || p >= 1) {
            return p <= 0 ? min : max;
        }
        double width = max - min;
        double peak = (mode - min) / width;
        return p < peak ? min + width * Math.sqrt(p * peak) : max - width * Math.sqrt((1 - p) * (1 - peak));
    }

    @Override
    public int draw(Uniforms uniforms, long drawn, double[] into, int count) {
        uniforms.fill(into, count);
        double width = max - min;
        double peak = (mode - min) / width;
        // The side is looked up, since a branch on it would be guessed wrong half the time.
        double[] sides = {max, -width, 1, 1 - peak, min, width, 0, peak};
        for (int i = 0; i < count; i++) {
            int side = 4 * (int) (Double.doubleToRawLongBits(into[i] - peak) >>> 63);
            double tail = Math.abs(sides[side + 2] - into[i]);
            into[i] = sides[side] + sides[side + 1] * Math.sqrt(tail * sides[side + 3]);
        }
        return count;
    }
}
