package dev.escapement.api.parameter;

/** Collects faults, so that a user sees all of them at once. The launcher adds the file, line and column. */
@FunctionalInterface
public interface Faults {
    /** Reports a fault. */
    void add(Fault fault);

    /** Reports a fault of the value at a path, such as {@code stations.desk.next}. */
    default void add(String path, String message) {
        add(new Fault(path, message));
    }

    /** A view in which paths start at {@code parent}. */
    default Faults under(String parent) {
        return fault -> add(fault.under(parent));
    }
}
