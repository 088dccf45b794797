package org.knotdb.engine.invariant;

import org.knotdb.engine.polynomial.HomflyPolynomial;

/** An oriented link is chiral if it is not isotopic to its mirror image, in either direction. */
public final class Chirality {
  private Chirality() {}

  /**
   * Whether HOMFLY-PT proves the link chiral, by differing from that of the mirror image. False
   * proves nothing: 9_42 is chiral, and its polynomial does not show it.
   */
  public static boolean isShownBy(HomflyPolynomial homfly) {
    return !homfly.equals(homfly.mirror());
  }
}
