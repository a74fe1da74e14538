/** Users' files as text, and the places in them that messages point at. */
@NullMarked
package dev.escapement.launcher.internal.source;

import org.jspecify.annotations.NullMarked;
