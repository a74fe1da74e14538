package dev.escapement.launcher.internal.scenario;

import dev.escapement.api.Model;
import dev.escapement.api.parameter.Fault;
import dev.escapement.api.parameter.Spelling;
import dev.escapement.engine.internal.formula.UnitOfTime;
import dev.escapement.engine.internal.formula.Vocabulary;
import dev.escapement.engine.internal.plan.Plan;
import dev.escapement.engine.internal.plan.RunSettings;
import dev.escapement.launcher.internal.binding.Binder;
import dev.escapement.launcher.internal.binding.BindingFindings;
import dev.escapement.launcher.internal.binding.Field;
import dev.escapement.launcher.internal.binding.Keys;
import dev.escapement.launcher.internal.binding.Parameters;
import dev.escapement.launcher.internal.binding.Site;
import dev.escapement.launcher.internal.binding.shape.RecordShape;
import dev.escapement.launcher.internal.binding.shape.Shapes;
import dev.escapement.launcher.internal.data.DataFiles;
import dev.escapement.launcher.internal.scenario.sweep.Sweep;
import dev.escapement.launcher.internal.scenario.sweep.Values;
import dev.escapement.launcher.internal.source.Refusal;
import dev.escapement.launcher.internal.yaml.Mapping;
import dev.escapement.launcher.internal.yaml.Mapping.Entry;
import dev.escapement.launcher.internal.yaml.Node;
import dev.escapement.launcher.internal.yaml.Scalar;
import dev.escapement.launcher.internal.yaml.Source;
import dev.escapement.launcher.internal.yaml.YamlReader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what all of a scenario's alternatives have in common, and leaves the rest to a {@link Planner}. */
final class ScenarioReader {
    private final Path file;
    private final String text;
    private final List<Setting> settings;
    private final Function<String, Path> dataFile;
    private final Shapes shapes = ScenarioKeys.shapes();
    private final RecordShape sections = shapes.ofRecord(ScenarioKeys.class);
    private final Map<String, Set<String>> keysBySection = new LinkedHashMap<>();
    private final BindingFindings common = new BindingFindings();

    ScenarioReader(Path file, String text, List<Setting> settings, Function<String, Path> dataFile) {
        this.dataFile = dataFile;
        this.file = file;
        this.text = text;
        this.settings = List.copyOf(settings);
    }

    Scenario read(Function<String, Optional<Model<?>>> models, Supplier<List<String>> modelNames) {
        Mapping written = tree();
        Neighbourhood neighbourhood = new Neighbourhood(written, settings, keysBySection);
        Entry entry = written.entry("model");
        Optional<Model<?>> named =
                entry != null && entry.value() instanceof Scalar name ? models.apply(name.text()) : Optional.empty();
        keysBySection.put("", sections.keys());
        named.ifPresent(
                model -> keysBySection.put("parameters", parametersOf(model).keys()));
        keysBySection.put("run", shapes.ofRecord(RunSettings.class).keys());

        Site root = new Binder(dataFiles(null), neighbourhood).root(written, Vocabulary.PLAIN, common);
        Mapping tree = Keys.check(written, sections.keys(), "a scenario", root);
        String title = (String) sections.field("title").bind(tree, root);
        UnitOfTime unit = unit(tree, root);
        Model<?> model = named.orElse(null);
        if (model == null) {
            refuseModel(tree, root, modelNames.get());
        }

        DataFiles data = dataFiles(unit);
        Binder binder = new Binder(data, neighbourhood);
        Constants constants = new Constants(unit);
        Site base = binder.root(tree, constants.of(tree, binder, ignored -> {}), common);
        Sweep sweep = Sweep.read(tree, base, shapes.of(Values.class));
        FaultList faults = new FaultList(file.toString());
        if (model == null || !sweep.isWhole()) {
            constants.of(tree, binder, common::add);
        }
        if (model == null) {
            Stream.of("run", "measures", "objective")
                    .forEach(key -> sections.field(key).bind(tree, base));
            faults.addAll(common.faults());
            throw faults.refusal();
        }
        faults.addAll(common.faults());
        Plan<?> plan = new Planner<>(model, shapes, binder, constants, faults).plan(tree, sweep);
        Function<String, Mapping> trees = trees(tree, sweep);
        return new Scenario(
                title,
                unit,
                plan,
                file.toString(),
                text,
                settings,
                data.files(),
                sweep.paths(),
                tree,
                trees,
                trees.andThen(own -> constants.of(own, binder, ignored -> {})));
    }

    private Mapping tree() {
        Node root = YamlReader.read(Source.file(file.toString(), text), common::add);
        if (!(root instanceof Mapping mapping)) {
            throw new Refusal(
                    root.place().location(),
                    "",
                    (root.isBlank() ? "this scenario is empty." : "this is not a scenario.")
                            + " One begins with a line such as 'model: queue', and 'sim init queue' writes a starter.");
        }
        Mapping tree = mapping;
        for (Setting setting : settings) {
            try {
                tree = setting.applyTo(tree);
            } catch (Refusal e) {
                e.diagnostics().forEach(common::add);
            }
        }
        return tree;
    }

    private RecordShape parametersOf(Model<?> model) {
        return shapes.ofRecord(Parameters.classOf(model));
    }

    /** In place of a unit that is at fault, any will do: it keeps each {@code 8h} from being a fault too. */
    private @Nullable UnitOfTime unit(Mapping tree, Site root) {
        Field field = sections.field("time_unit");
        return field.isIn(tree)
                ? Objects.requireNonNullElse((UnitOfTime) field.bind(tree, root), UnitOfTime.MINUTE)
                : null;
    }

    private void refuseModel(Mapping tree, Site root, List<String> known) {
        Field field = sections.field("model");
        if (!field.isIn(tree)) {
            root.report(new Fault("model", "is missing. " + Spelling.hint("", known)));
        } else if (field.bind(tree, root) instanceof String name && !known.contains(name)) {
            boolean slip = Spelling.nearest(name, known).isPresent();
            root.report(new Fault(
                    "model",
                    "there is no model named " + name + ". " + Spelling.hint(name, known)
                            + (slip ? "" : " For a plugin's model, add --plugins DIR.")));
        }
    }

    private DataFiles dataFiles(@Nullable UnitOfTime unit) {
        return new DataFiles(dataFile, unit == null ? OptionalDouble.empty() : OptionalDouble.of(unit.seconds()));
    }

    /** An alternative's tree is wanted only to locate a fault, so it is made again then, and not kept. */
    private static Function<String, Mapping> trees(Mapping tree, Sweep sweep) {
        return name -> IntStream.range(0, sweep.size())
                .mapToObj(sweep::get)
                .filter(combination -> combination.name().equals(name))
                .findFirst()
                .map(combination -> combination.applyTo(tree, ignored -> {}))
                .orElse(tree);
    }
}
