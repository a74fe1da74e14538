package dev.escapement.random.internal.generator;

import dev.escapement.random.Generator;
import dev.escapement.random.StreamKey;

/** A generator that shows its workings: the integers behind its uniforms. */
public interface Algorithm extends Generator {
    @Override
    Sequence stream(StreamKey key);
}
