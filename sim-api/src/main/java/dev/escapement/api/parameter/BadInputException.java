package dev.escapement.api.parameter;

import java.util.List;
import java.util.stream.Collectors;

/**
 * The user's input is at fault, not the program. Thrown from a parameter record's constructor, its paths start at that
 * record; from a running model, at the parameters.
 */
public final class BadInputException extends IllegalArgumentException {
    private final List<Fault> faults;

    /** One fault. */
    public BadInputException(String path, String message) {
        this(List.of(new Fault(path, message)));
    }

    /** One fault or more. */
    public BadInputException(List<Fault> faults) {
        super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
    }

    /** What is wrong. */
    public List<Fault> faults() {
        return faults;
    }
}
