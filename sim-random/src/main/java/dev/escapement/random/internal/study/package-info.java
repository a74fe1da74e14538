/** What the command line needs to study a generator. */
@NullMarked
package dev.escapement.random.internal.study;

import org.jspecify.annotations.NullMarked;
