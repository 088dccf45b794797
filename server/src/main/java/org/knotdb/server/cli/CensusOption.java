package org.knotdb.server.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin for {@code --census} on a query. */
final class CensusOption {
  @Option(
      names = "--census",
      paramLabel = "NAME",
      description = "The census to ask. Default: prime-knots.")
  private @Nullable String name;

  @Nullable String name() {
    return name;
  }
}
