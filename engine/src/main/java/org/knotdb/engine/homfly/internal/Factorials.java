package org.knotdb.engine.homfly.internal;

/** Factorials in floating point, for estimates of how many states a table can hold. */
public final class Factorials {
  private static final double[] TABLE = new double[101];

  static {
    TABLE[0] = 1;
    for (int k = 1; k < TABLE.length; k++) {
      TABLE[k] = k * TABLE[k - 1];
    }
  }

  private Factorials() {}

  /** k!, but at most 100!, so that an estimate stays finite. */
  public static double factorial(int k) {
    return TABLE[Math.min(k, TABLE.length - 1)];
  }
}
