package dev.escapement.api.parameter;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Helps a user who wrote a name that does not exist. */
public final class Spelling {
    private static final int MOST_LISTED = 24;

    private Spelling() {}

    /** A sentence to end a message with: {@code Did you mean servers?}, or the names to choose from. */
    public static String hint(String written, Collection<String> known) {
        if (known.isEmpty()) {
            return "There is none to choose from.";
        }
        return nearest(written, known).map(name -> "Did you mean " + name + "?").orElseGet(() -> {
            String listed = known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
            return "Choose from " + listed + (known.size() > MOST_LISTED ? " and others." : ".");
        });
    }

    /** The known name that is closest, if it is close enough to be a slip of the hand. */
    public static Optional<String> nearest(String written, Collection<String> known) {
        String plain = written.toLowerCase(Locale.ROOT);
        int least = Math.min(3, Math.max(1, plain.length() / 3)) + 1;
        Optional<String> nearest = Optional.empty();
        for (String name : known) {
            if (Math.abs(name.length() - plain.length()) < least) {
                int slips = slips(plain, name.toLowerCase(Locale.ROOT));
                if (slips < least && slips < name.length()) {
                    least = slips;
                    nearest = Optional.of(name);
                }
            }
        }
        return nearest;
    }

    /** The edit distance, in which swapping two neighbours counts once (Damerau, 1964). */
    private static int slips(String a, String b) {
        int[] twoBack = new int[b.length() + 1];
        int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int[] row = new int[b.length() + 1];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoBack[j - 2] + 1);
                }
            }
            twoBack = previous;
            previous = row;
        }
        return previous[b.length()];
    }
}
