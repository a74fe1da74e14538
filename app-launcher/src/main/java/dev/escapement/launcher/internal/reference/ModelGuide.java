package dev.escapement.launcher.internal.reference;

import dev.escapement.api.Model;
import dev.escapement.launcher.internal.scenario.Parameters;
import dev.escapement.launcher.internal.scenario.Sections;
import java.io.PrintWriter;
import java.util.List;

/** Tells a user about models: which there are, and one's parameters, events and statistics. */
public final class ModelGuide {
    private ModelGuide() {}

    public static void list(List<Model<?>> models, PrintWriter out) {
        Glossary table = new Glossary();
        models.forEach(model -> table.add(model.name(), model.description()));
        table.print(out);
        out.println();
        out.println("'sim describe MODEL' explains one, and 'sim init MODEL' writes a scenario to begin with.");
    }

    public static void describe(Model<?> model, PrintWriter out) {
        Wrapping.lines(model.name() + (model.description().isBlank() ? "" : ": " + model.description()), Wrapping.WIDTH)
                .forEach(out::println);
        KeyGuide keys = new KeyGuide(out);
        out.println();
        out.println("Parameters");
        keys.printKeys(Sections.shapes().ofRecord(Parameters.classOf(model)).fields());
        out.println();
        out.println("Statistics and events");
        Glossary terms = new Glossary();
        model.glossary().forEach(term -> terms.add(term.name(), term.meaning()));
        terms.print(out);
        keys.printShared();
    }
}
