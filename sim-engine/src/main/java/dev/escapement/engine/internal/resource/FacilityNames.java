package dev.escapement.engine.internal.resource;

/** The names of a facility's inputs, and of its statistics and events. */
record FacilityNames(String path, String name) {
    static FacilityNames of(String path) {
        return new FacilityNames(path, path.substring(path.lastIndexOf('.') + 1));
    }

    String input(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    String own(String word) {
        return name.isEmpty() ? word : name + "." + word;
    }

    String place() {
        return name.isEmpty() ? "queue" : name;
    }
}
