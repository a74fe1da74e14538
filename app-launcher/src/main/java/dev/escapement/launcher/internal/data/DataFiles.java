package dev.escapement.launcher.internal.data;

import dev.escapement.api.input.Numbers;
import dev.escapement.launcher.internal.source.Refusal;
import dev.escapement.launcher.internal.source.TextFiles;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The data files of one scenario. Each column is read once, however many alternatives ask for it. */
public final class DataFiles {
    private final Path folder;
    private final Map<ColumnRequest, Column> columns = new HashMap<>();
    private final Map<String, Path> files = new LinkedHashMap<>();

    /**
     * Reads nothing yet.
     *
     * @param folder where relative names start
     * @param secondsPerUnit the length of the scenario's time unit, if it has one
     */
    public DataFiles(Path folder, OptionalDouble secondsPerUnit) {
        this.folder = folder;
    }

    /**
     * The column that a request names.
     *
     * @throws Refusal located in the data file
     */
    public synchronized Column read(ColumnRequest request) {
        return columns.computeIfAbsent(request, this::load);
    }

    /** The files read so far, by their names as written, in the order of first use. */
    public synchronized Map<String, Path> files() {
        return Collections.unmodifiableMap(new LinkedHashMap<>(files));
    }

    private Column load(ColumnRequest request) {
        Path file = folder.resolve(request.file());
        List<String> lines = TextFiles.decode(TextFiles.bytes(file, request.file(), 1024), request.file())
                .lines()
                .toList();
        files.put(request.file(), file);
        int index = Math.max(0, List.of(lines.get(0).split(",", -1)).indexOf(String.valueOf(request.column())));
        return new Column(
                Numbers.of(lines.stream()
                        .skip(1)
                        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index]))
                        .toArray()),
                List.of());
    }
}
