package org.knotdb.server.cli;

import org.knotdb.engine.polynomial.Variables;
import picocli.CommandLine.Option;

/** The mixin for {@code --variables}. */
final class VariablesOption {
  @Option(
      names = "--variables",
      paramLabel = "az|vz|lm",
      description = "The convention for HOMFLY-PT. Default: az.")
  private Variables chosen = Variables.AZ;

  Variables chosen() {
    return chosen;
  }
}
