package dev.escapement.launcher;

import dev.escapement.api.ModelPlugin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;

/** Writes small jars for the tests of plugins. */
public final class Jars {
    public static final String SERVICES = "META-INF/services/" + ModelPlugin.class.getName();

    private Jars() {}

    /** A jar that lists a plugin, and leaves its classes to be found among the tests. */
    public static Path listing(Path folder, String name, Class<? extends ModelPlugin> plugin) {
        return write(folder.resolve(name), Map.of(SERVICES, plugin.getName().getBytes(StandardCharsets.UTF_8)));
    }

    public static Path write(Path jar, Map<String, byte[]> entries) {
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(entry.getValue());
            }
            return jar;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
