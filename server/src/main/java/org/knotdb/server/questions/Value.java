package org.knotdb.server.questions;

import org.knotdb.engine.polynomial.Laurent;

/** The value of an invariant on a link and on its mirror image. Equal values have equal text. */
record Value(String asGiven, String mirrored) {
  static Value of(Object asGiven, Object mirrored) {
    return new Value(asGiven.toString(), mirrored.toString());
  }

  static Value of(Laurent polynomial) {
    return of(polynomial, polynomial.mirror());
  }

  /** The value of an invariant that is blind to the hand. */
  static Value ofEitherHand(Object value) {
    return of(value, value);
  }
}
