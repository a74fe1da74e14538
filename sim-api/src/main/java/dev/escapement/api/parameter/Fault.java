package dev.escapement.api.parameter;

/**
 * Something wrong with an input.
 *
 * @param path the keys that lead to it, joined by dots, with a list's item by its index from 0; empty for the whole
 * @param message what is wrong, and what would be right
 * @param offset in a formula, the index of the character at fault; else -1
 */
public record Fault(String path, String message, int offset) {
    /** A fault of a whole value. */
    public Fault(String path, String message) {
        this(path, message, -1);
    }

    /** The same fault, seen from further out. */
    Fault under(String parent) {
        return new Fault(parent.isEmpty() || path.isEmpty() ? parent + path : parent + "." + path, message, offset);
    }

    @Override
    public String toString() {
        return path.isEmpty() ? message : path + ": " + message;
    }
}
