/** The pages of {@code sim summarize}, {@code sim fit} and {@code sim rng test}. */
@NullMarked
package dev.escapement.launcher.internal.page.study;

import org.jspecify.annotations.NullMarked;
