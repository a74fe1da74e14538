package dev.escapement.launcher.internal.plugin;

import com.google.inject.Guice;
import dev.escapement.api.Model;
import dev.escapement.api.ModelPlugin;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** The installed models. */
public final class Catalog {
    private final List<Model<?>> models = new ArrayList<>();

    public Catalog() {
        for (ModelPlugin plugin : ServiceLoader.load(ModelPlugin.class)) {
            plugin.models().forEach(type -> models.add(Guice.createInjector().getInstance(type)));
        }
    }

    public List<Model<?>> models() {
        return List.copyOf(models);
    }

    public Optional<Model<?>> find(String name) {
        return models.stream().filter(model -> model.name().equals(name)).findFirst();
    }
}
