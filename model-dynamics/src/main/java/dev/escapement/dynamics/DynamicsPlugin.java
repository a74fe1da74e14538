package dev.escapement.dynamics;

import dev.escapement.api.Model;
import dev.escapement.api.ModelPlugin;
import dev.escapement.dynamics.internal.equations.EquationsModel;
import dev.escapement.dynamics.internal.linear.StateSpaceModel;
import java.util.List;

/** Offers the {@code state_space} and {@code equations} models. */
public final class DynamicsPlugin implements ModelPlugin {
    @Override
    public List<Class<? extends Model<?>>> models() {
        return List.of(StateSpaceModel.class, EquationsModel.class);
    }
}
