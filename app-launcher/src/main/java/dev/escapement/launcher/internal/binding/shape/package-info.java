/** The shapes of plain Java types: numbers, words, lists, maps, records and sealed interfaces of records. */
@NullMarked
package dev.escapement.launcher.internal.binding.shape;

import org.jspecify.annotations.NullMarked;
