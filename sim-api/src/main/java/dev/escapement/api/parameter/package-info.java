/**
 * How a parameter record describes its keys, and how faults in them are reported.
 *
 * <p>A component {@code reorderPoint} is the key {@code reorder_point}. It is required unless it has a {@link
 * dev.escapement.api.parameter.Default} or is {@code @Nullable}. Its type is a number, a boolean, a string, an enum, a
 * type of {@code dev.escapement.api.input}, another record, a {@code List}, a {@code Map} from names, or a sealed
 * interface of records, of which a scenario chooses one by writing its first key.
 */
@NullMarked
package dev.escapement.api.parameter;

import org.jspecify.annotations.NullMarked;
