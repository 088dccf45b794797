package org.knotdb.engine;

/** Facts about the engine itself. */
public final class Engine {
  /** Stored beside each result, so that a result can be traced to the code that computed it. */
  public static final String VERSION = "1";

  private Engine() {}
}
