package org.knotdb.server.cli;

import picocli.CommandLine.Option;

/** The mixin for {@code --json}. */
final class JsonOption {
  @Option(names = "--json", description = "Print JSON.")
  private boolean wanted;

  boolean wanted() {
    return wanted;
  }
}
