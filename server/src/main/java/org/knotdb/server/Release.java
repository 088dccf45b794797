package org.knotdb.server;

import java.util.ResourceBundle;

/** Which knotdb this is. */
public final class Release {
  /** The version in the build's pom. */
  public static final String VERSION =
      ResourceBundle.getBundle("org.knotdb.server.version").getString("version");

  private Release() {}
}
