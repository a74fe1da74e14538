package org.example.rehearsal;

import dev.escapement.api.Model;
import dev.escapement.api.ModelPlugin;
import java.util.List;

/** Offers the {@code rehearsal} model. */
public final class RehearsalPlugin implements ModelPlugin {
    @Override
    public List<Class<? extends Model<?>>> models() {
        return List.of(Rehearsal.class);
    }
}
