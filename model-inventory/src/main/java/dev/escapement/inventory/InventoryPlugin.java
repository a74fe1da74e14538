package dev.escapement.inventory;

import dev.escapement.api.Model;
import dev.escapement.api.ModelPlugin;
import dev.escapement.inventory.internal.InventoryModel;
import java.util.List;

/** Offers the {@code inventory} model. */
public final class InventoryPlugin implements ModelPlugin {
    @Override
    public List<Class<? extends Model<?>>> models() {
        return List.of(InventoryModel.class);
    }
}
