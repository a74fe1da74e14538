package dev.escapement.engine.internal.plan;

import dev.escapement.api.input.Distribution;
import dev.escapement.api.input.Schedule;
import dev.escapement.api.parameter.Inline;
import dev.escapement.api.parameter.Key;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the numbers in a parameter record that was built in Java, under the paths that a scenario would give them. */
public final class NumericParameters {
    private NumericParameters() {}

    public static Map<String, Double> of(Record parameters) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        collect("", parameters, numbers);
        return numbers;
    }

    /** The key of a component: {@code reorderPoint} is {@code reorder_point}. */
    public static String keyOf(RecordComponent component) {
        Key key = component.getAnnotation(Key.class);
        return key != null
                ? key.value()
                : component.getName().replaceAll("([a-z0-9])([A-Z])", "$1_$2").toLowerCase(Locale.ROOT);
    }

    private static void collect(String path, @Nullable Object value, Map<String, Double> numbers) {
        String prefix = path.isEmpty() ? "" : path + ".";
        if (value instanceof Number number) {
            numbers.put(path, number.doubleValue());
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
