package dev.escapement.engine.internal.plan;

import dev.escapement.api.input.Distribution;
import dev.escapement.api.input.Numbers;
import dev.escapement.api.input.Schedule;
import dev.escapement.api.parameter.BadInputException;
import dev.escapement.api.parameter.Fault;
import dev.escapement.api.parameter.Faults;
import dev.escapement.api.parameter.Inline;
import dev.escapement.api.parameter.Key;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The paths by which scenarios, formulas and messages know a model's parameters. */
public final class ParameterPaths {
    /** The items of a longer list of numbers are data, which no formula reads one by one. */
    public static final int MOST_NAMED_ITEMS = 100;

    private ParameterPaths() {}

    /** The numbers in a record that was built in Java, under the paths that a scenario would give them. */
    public static Map<String, Double> numbersIn(Record parameters) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        collect("", parameters, numbers);
        return numbers;
    }

    /** Faults whose paths start at the parameters, with paths from the scenario's root. */
    public static BadInputException fromRoot(BadInputException refusal) {
        List<Fault> moved = new ArrayList<>();
        Faults root = moved::add;
        refusal.faults().forEach(root.under("parameters")::add);
        return new BadInputException(moved);
    }

    public static String keyOf(RecordComponent component) {
        Key key = component.getAnnotation(Key.class);
        return key != null ? key.value() : spell(component.getName());
    }

    /** A Java name as a scenario spells it: {@code reorderPoint} and {@code REORDER_POINT} are {@code reorder_point}. */
    public static String spell(String name) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char before = i == 0 ? '_' : name.charAt(i - 1);
            if (Character.isUpperCase(name.charAt(i)) && (Character.isLowerCase(before) || Character.isDigit(before))) {
                key.append('_');
            }
            key.append(Character.toLowerCase(name.charAt(i)));
        }
        return key.toString();
    }

    private static void collect(String path, @Nullable Object value, Map<String, Double> numbers) {
        String prefix = path.isEmpty() ? "" : path + ".";
        if (value instanceof Number number) {
            numbers.put(path, number.doubleValue());
        } else if (value instanceof Boolean flag) {
            numbers.put(path, flag ? 1.0 : 0.0);
        } else if (value instanceof Numbers list) {
            collect(
                    path,
                    list.size() <= MOST_NAMED_ITEMS ? list.stream().boxed().toList() : null,
                    numbers);
        } else if (value instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                collect(prefix + i, list.get(i), numbers);
            }
        } else if (value instanceof Schedule schedule) {
            collect(path, schedule.isConstant() ? schedule.value(0) : null, numbers);
        } else if (value instanceof Distribution distribution) {
            collect(path, distribution.shape() == Distribution.Shape.CONSTANT ? distribution.mean() : null, numbers);
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, item) -> collect(prefix + key, item, numbers));
        } else if (value instanceof Record record) {
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                collect(
                        component.isAnnotationPresent(Inline.class) ? path : prefix + keyOf(component),
                        read(component, record),
                        numbers);
            }
        }
    }

    private static @Nullable Object read(RecordComponent component, Record record) {
        try {
            Method accessor = component.getAccessor();
            return accessor.trySetAccessible() ? accessor.invoke(record) : null;
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("cannot read " + component.getName(), e);
        }
    }
}
