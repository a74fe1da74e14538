package dev.escapement.launcher.installed;

import dev.escapement.launcher.Cli;

/** Prints the JSON results of each scenario in turn, and exits as the first that fails does. */
final class RunAll {
    private RunAll() {}

    public static void main(String[] scenarios) {
        for (String scenario : scenarios) {
            Cli cli = Cli.sim("run", scenario, "--format", "json");
            if (cli.status() != 0) {
                System.err.println(scenario + ": " + cli.err());
                System.exit(cli.status());
            }
            System.out.println(cli.out());
        }
    }
}
