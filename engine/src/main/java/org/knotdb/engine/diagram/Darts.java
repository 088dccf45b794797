package org.knotdb.engine.diagram;

/**
 * Arithmetic on darts. A dart is the end of an arc at a crossing, numbered {@code 4 * crossing +
 * slot}. The slots run anticlockwise from the incoming under-strand, as in a PD code:
 *
 * <pre>
 *        2
 *        ^          The over-strand runs from 3 to 1 at a positive crossing,
 *    3 ----- 1      and from 1 to 3 at a negative one.
 *        |
 *        0
 * </pre>
 */
public final class Darts {
  private Darts() {}

  public static int dart(int crossing, int slot) {
    return 4 * crossing + slot;
  }

  public static int crossing(int dart) {
    return dart >> 2;
  }

  public static int slot(int dart) {
    return dart & 3;
  }

  public static boolean isOver(int dart) {
    return (dart & 1) == 1;
  }

  /** The dart of the same crossing that lies so many quarter turns anticlockwise. */
  public static int turn(int dart, int quarters) {
    return (dart & ~3) | ((dart + quarters) & 3);
  }

  /** The other dart of the same strand. */
  public static int opposite(int dart) {
    return dart ^ 2;
  }

  /** Whether the strand enters its crossing here, given whether that crossing is positive. */
  public static boolean isIncoming(int dart, boolean positive) {
    return ((positive ? 0b1001 : 0b0011) >> slot(dart) & 1) == 1;
  }

  /** The dart that this one is joined to when its crossing is spliced. */
  public static int alongSplice(int dart, boolean positive) {
    return dart ^ (positive ? 1 : 3);
  }
}
