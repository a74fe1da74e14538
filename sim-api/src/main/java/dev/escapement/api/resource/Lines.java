package dev.escapement.api.resource;

import dev.escapement.api.parameter.BadInputException;
import dev.escapement.api.parameter.Default;
import dev.escapement.api.parameter.Description;

/** Whether the servers of a {@link Resource} share one line. */
public record Lines(
        @Description("One line for all, or one for each server, of which a customer joins the shortest.")
        @Default("shared")
        Layout lines,

        @Description(
                "With per_server: after a departure, the last of the nearest line that is longer by two moves over.")
        @Default("false")
        boolean jockeying) {

    /** One line for all servers. */
    public static final Lines SHARED = new Lines(Layout.SHARED, false);

    /** How many lines there are. */
    public enum Layout {
        /** One. */
        SHARED,
        /** One for each server. A job then takes one server, never several. */
        PER_SERVER
    }

    /** Refuses jockeying where there is no other line to move to. */
    public Lines {
        if (jockeying && lines == Layout.SHARED) {
            throw new BadInputException("jockeying", "goes only with lines: per_server; add that, or leave it out.");
        }
    }
}
