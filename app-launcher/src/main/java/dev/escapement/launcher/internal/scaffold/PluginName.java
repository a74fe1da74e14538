package dev.escapement.launcher.internal.scaffold;

import com.google.common.base.CaseFormat;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The names in a new plugin, all made from its folder's: {@code Car Wash} gives {@code car_wash} and {@code CarWash}.
 *
 * @param model in snake_case
 */
public record PluginName(String model) {
    private static final String PLAIN = "my_queue";

    /** Words that Java forbids as a package's name, or whose class would hide one that the project uses. */
    private static final Pattern UNUSABLE = Pattern.compile(
            "abstract|assert|boolean|break|byte|case|catch|char|class|const"
                    + "|continue|default|do|double|else|enum|extends|false|final|finally|float|for|goto|if|implements|import"
                    + "|instanceof|int|interface|long|native|new|null|package|private|protected|public|return|short|static"
                    + "|strictfp|super|switch|synchronized|this|throw|throws|transient|true|try|void|volatile|while"
                    + "|arrivals|arraydeque|counter|deque|description|distribution|distributions|event|eventof|example|experiment|numbered"
                    + "|customer|list|model|numbers|override|parameters|range|results|sim|state|string|tally|term|test|variate|\\d.*");

    /** A name that Java accepts, and that none of the installed models has. */
    public static PluginName after(String folder, Collection<String> taken) {
        String words = Normalizer.normalize(folder, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("([a-z])([A-Z])", "$1 $2")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", " ")
                .strip();
        if (words.isEmpty()) {
            return new PluginName(PLAIN);
        }
        String model = words.replace(' ', '_');
        boolean usable = !taken.contains(model)
                && !UNUSABLE.matcher(words.replace(" ", "")).matches();
        return new PluginName(usable ? model : "my_" + model);
    }

    String artifact() {
        return model.replace('_', '-');
    }

    String type() {
        return CaseFormat.LOWER_UNDERSCORE.to(CaseFormat.UPPER_CAMEL, model);
    }

    String javaPackage() {
        return "com.example." + model.replace("_", "");
    }
}
