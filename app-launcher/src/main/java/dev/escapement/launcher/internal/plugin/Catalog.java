package dev.escapement.launcher.internal.plugin;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.Multibinder;
import dev.escapement.api.Model;
import dev.escapement.api.ModelPlugin;
import dev.escapement.launcher.internal.source.Location;
import dev.escapement.launcher.internal.source.Refusal;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The installed models and listeners, from one injector. */
public final class Catalog {
    private static final TypeLiteral<Model<?>> MODEL = new TypeLiteral<>() {};

    private final Injector injector;
    private final List<ModelPlugin> plugins;
    private final Map<String, Model<?>> models = new TreeMap<>();

    private Catalog(List<ModelPlugin> plugins) {
        this.plugins = plugins;
        injector = Guice.createInjector(new AbstractModule() {
            @Override
            protected void configure() {
                Multibinder<Model<?>> binder = Multibinder.newSetBinder(binder(), MODEL);
                plugins.forEach(plugin ->
                        plugin.models().forEach(model -> binder.addBinding().to(model)));
            }
        });
        injector.getInstance(com.google.inject.Key.get(new TypeLiteral<Set<Model<?>>>() {}))
                .forEach(model -> models.put(model.name(), model));
    }

    /** The built-in plugins, and those in the jars of some folders. */
    public static Catalog load(List<Path> folders) {
        List<URL> jars = new ArrayList<>();
        for (Path folder : folders) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                        .sorted()
                        .toList()) {
                    jars.add(jar.toUri().toURL());
                }
            } catch (IOException e) {
                throw new Refusal(
                        Location.of(folder.toString()), "", "--plugins needs a folder of jars, and this is none.");
            }
        }
        ClassLoader loader = new URLClassLoader(jars.toArray(URL[]::new), Catalog.class.getClassLoader());
        return new Catalog(ServiceLoader.load(ModelPlugin.class, loader).stream()
                .map(ServiceLoader.Provider::get)
                .toList());
    }

    /** The models, by name. */
    public List<Model<?>> models() {
        return List.copyOf(models.values());
    }

    public Optional<Model<?>> find(String name) {
        return Optional.ofNullable(models.get(name));
    }

    /** A new instance of each plugin's listeners. */
    public List<Object> listeners() {
        return plugins.stream()
                .flatMap(plugin -> plugin.listeners().stream())
                .<Object>map(injector::getInstance)
                .toList();
    }
}
