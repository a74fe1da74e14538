package dev.escapement.launcher.internal.scenario;

import dev.escapement.api.Model;
import dev.escapement.api.parameter.BadInputException;
import dev.escapement.engine.internal.formula.UnitOfTime;
import dev.escapement.engine.internal.formula.Vocabulary;
import dev.escapement.engine.internal.plan.Plan;
import dev.escapement.launcher.internal.data.DataFiles;
import dev.escapement.launcher.internal.plugin.Catalog;
import dev.escapement.launcher.internal.scenario.sweep.Sweep;
import dev.escapement.launcher.internal.source.Diagnostic;
import dev.escapement.launcher.internal.source.Location;
import dev.escapement.launcher.internal.source.Refusal;
import dev.escapement.launcher.internal.source.TextFiles;
import dev.escapement.launcher.internal.yaml.Mapping;
import dev.escapement.launcher.internal.yaml.Paths;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A scenario that has no fault, ready to run.
 *
 * @param name the file as the user named it
 * @param text the file's text, without the settings
 * @param dataFiles by their names as written
 * @param sweptPaths the keys of {@code sweep}, in order
 * @param tree what the file says, with the settings
 */
public record Scenario(
        @Nullable String title,
        @Nullable UnitOfTime timeUnit,
        Plan<?> plan,
        String name,
        String text,
        List<Setting> settings,
        Map<String, Path> dataFiles,
        List<String> sweptPaths,
        Mapping tree,
        Function<String, Mapping> treeOfAlternative,
        Function<String, Vocabulary> vocabularyOfAlternative) {
    private static final int MOST_MEGABYTES = 16;

    /**
     * Reads a scenario, and checks all its alternatives.
     *
     * @throws Refusal with every fault
     */
    public static Scenario load(Path file, List<Setting> settings, Catalog catalog) {
        String name = file.toString();
        String text = TextFiles.decode(TextFiles.bytes(file, name, MOST_MEGABYTES), name);
        return load(file, text, settings, catalog, beside(file));
    }

    /** Reads a scenario's text away from its folder, as on a cluster, where each data file is known by its name. */
    public static Scenario load(
            Path file, String text, List<Setting> settings, Catalog catalog, Function<String, Path> dataFile) {
        return read(
                file,
                new ScenarioReader(file, text, settings, dataFile),
                catalog::find,
                () -> catalog.models().stream().map(Model::name).toList());
    }

    /** Reads a text as if it were in that file, knowing just one model. */
    public static Scenario parse(Path file, String text, List<Setting> settings, Model<?> model) {
        return read(
                file,
                new ScenarioReader(file, text, settings, beside(file)),
                name -> Optional.<Model<?>>of(model).filter(only -> only.name().equals(name)),
                () -> List.of(model.name()));
    }

    private static Function<String, Path> beside(Path file) {
        return name -> DataFiles.resolve(Objects.requireNonNullElse(file.getParent(), Path.of("")), name);
    }

    private static Scenario read(
            Path file,
            ScenarioReader reader,
            Function<String, Optional<Model<?>>> models,
            Supplier<List<String>> modelNames) {
        try {
            return reader.read(models, modelNames);
        } catch (OutOfMemoryError e) {
            throw new Refusal(
                    Location.of(file.toString()),
                    "",
                    "with its data and alternatives, it does not fit in the memory. Raise the limit, as in"
                            + " JAVA_OPTS=-Xmx4g, or sweep fewer values.");
        }
    }

    /** The scenario's file and then its data files, by their names; the scenario's is without its folder. */
    public Map<String, Path> inputs() {
        Path file = Path.of(name);
        Map<String, Path> inputs = new LinkedHashMap<>();
        inputs.put(String.valueOf(file.getFileName()), file);
        inputs.putAll(dataFiles);
        return inputs;
    }

    /** The swept path whose values take the place of a setting's, if there is one. */
    public Optional<String> sweptOver(Setting setting) {
        return sweptPaths.stream()
                .filter(path -> (setting.path() + ".").startsWith(Sweep.fromRoot(path) + "."))
                .findFirst();
    }

    /** Gives their places to faults that were met while an alternative ran. Their paths start at the file's root. */
    public Refusal locate(String alternative, BadInputException faults) {
        Mapping tree = treeOfAlternative.apply(alternative);
        String which = plan.alternatives().size() > 1 ? " (In " + alternative + ".)" : "";
        return new Refusal(faults.faults().stream()
                .map(fault ->
                        new Diagnostic(Paths.locate(tree, tree.place(), fault), fault.path(), fault.message() + which))
                .toList());
    }
}
