package dev.escapement.random.internal.generator;

import dev.escapement.api.result.Digits;
import dev.escapement.random.internal.battery.Battery;
import dev.escapement.random.internal.battery.SpectralFigures;
import dev.escapement.random.internal.battery.Verdict;
import java.util.List;
import java.util.Optional;

/** A quick look at a generator of the user's own making, for flaws too gross to be chance. */
final class Screening {
    private static final int SAMPLE = 100_000;

    /** Far stricter than a test's own level, so that a sound generator is never accused. */
    private static final double BEYOND_CHANCE = 1e-9;

    private Screening() {}

    static Optional<String> flaw(Algorithm generator, long runSeed) {
        return generator
                .spectrum()
                .filter(spectrum -> !spectrum.verdict().passed())
                .map(SpectralFigures::worst)
                .map(worst -> "fails the spectral test in " + worst.dimensions() + " dimensions (μ is "
                        + Digits.of(worst.mu(), 2) + ", and should be " + Digits.of(SpectralFigures.PASS_MARK)
                        + " or more)")
                .or(() -> failedTests(generator.firstStream(runSeed)));
    }

    private static Optional<String> failedTests(IntegerSequence sequence) {
        List<String> failed = Battery.run(sequence::nextFraction, SAMPLE).stream()
                .filter(verdict -> verdict.pValue() < BEYOND_CHANCE || verdict.pValue() > 1 - BEYOND_CHANCE)
                .map(Verdict::test)
                .toList();
        return failed.isEmpty()
                ? Optional.empty()
                : Optional.of("fails " + String.join(", ", failed) + " in 'sim rng test'");
    }
}
