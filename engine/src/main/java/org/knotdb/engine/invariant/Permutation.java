package org.knotdb.engine.invariant;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A permutation of 0, ..., n - 1. */
final class Permutation {
  private final int[] images;

  private Permutation(int[] images) {
    this.images = images;
  }

  static Permutation of(int degree, IntUnaryOperator map) {
    return new Permutation(IntStream.range(0, degree).map(map).toArray());
  }

  int apply(int point) {
    return images[point];
  }

  Permutation identity() {
    return of(images.length, point -> point);
  }

  /** First {@code other}, then this. */
  Permutation after(Permutation other) {
    int[] product = new int[images.length];
    for (int point = 0; point < product.length; point++) {
      product[point] = images[other.images[point]];
    }
    return new Permutation(product);
  }

  Permutation inverse() {
    int[] inverse = new int[images.length];
    for (int point = 0; point < inverse.length; point++) {
      inverse[images[point]] = point;
    }
    return new Permutation(inverse);
  }

  /** The conjugate g x g⁻¹, where g is this. */
  Permutation conjugate(Permutation x) {
    int[] conjugate = new int[images.length];
    for (int point = 0; point < conjugate.length; point++) {
      conjugate[images[point]] = images[x.images[point]];
    }
    return new Permutation(conjugate);
  }

  int order() {
    Permutation identity = identity();
    int order = 1;
    for (Permutation power = this; !power.equals(identity); power = after(power)) {
      order++;
    }
    return order;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Permutation that && Arrays.equals(images, that.images);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(images);
  }
}
