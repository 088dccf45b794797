package org.knotdb.engine.homfly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The paper's configuration (a1, b1, ..., au, bu): the segments of the link that run through
 * forgotten crossings, each from the arc ai to the arc bi, in the order in which they are
 * traversed. Immutable.
 *
 * <p>Trivial pairs are left implicit. Their places do not change the evaluation, so a configuration
 * here stands for all those of the paper that have trivial pairs inserted anywhere.
 */
final class Configuration {
  static final Configuration EMPTY = new Configuration(new int[0]);

  private final int[] arcs;

  private Configuration(int[] arcs) {
    this.arcs = arcs;
  }

  /** The number of matching pairs. */
  int size() {
    return arcs.length / 2;
  }

  int start(int pair) {
    return arcs[2 * pair];
  }

  int end(int pair) {
    return arcs[2 * pair + 1];
  }

  /** The pair that starts with this arc, or -1. */
  int starting(int arc) {
    return find(arc, 0);
  }

  /** The pair that ends with this arc, or -1. */
  int ending(int arc) {
    return find(arc, 1);
  }

  private int find(int arc, int side) {
    for (int i = side; i < arcs.length; i += 2) {
      if (arcs[i] == arc) {
        return i / 2;
      }
    }
    return -1;
  }

  /** Makes an arc's trivial pair explicit, in every place. An explicit arc is left as it is. */
  List<Configuration> withTrivialPair(int arc) {
    if (starting(arc) >= 0 || ending(arc) >= 0) {
      return List.of(this);
    }
    List<Configuration> all = new ArrayList<>();
    for (int pair = 0; pair <= size(); pair++) {
      int[] longer = Arrays.copyOf(arcs, arcs.length + 2);
      System.arraycopy(arcs, 2 * pair, longer, 2 * pair + 2, arcs.length - 2 * pair);
      Arrays.fill(longer, 2 * pair, 2 * pair + 2, arc);
      all.add(new Configuration(longer));
    }
    return all;
  }

  /** Runs a pair and the next one together. */
  Configuration concatenate(int pair) {
    return without(2 * pair + 1);
  }

  Configuration withoutLast() {
    return without(arcs.length - 2);
  }

  private Configuration without(int at) {
    int[] shorter = Arrays.copyOf(arcs, arcs.length - 2);
    System.arraycopy(arcs, at + 2, shorter, at, shorter.length - at);
    return new Configuration(shorter);
  }

  /** Gives every merge of the two sequences of pairs that keeps the order of each. */
  void interleave(Configuration other, Consumer<Configuration> sink) {
    interleave(other.arcs, 0, 0, new int[arcs.length + other.arcs.length], sink);
  }

  private void interleave(int[] others, int i, int j, int[] merged, Consumer<Configuration> sink) {
    if (i + j == merged.length) {
      sink.accept(new Configuration(merged.clone()));
    }
    if (i < arcs.length) {
      System.arraycopy(arcs, i, merged, i + j, 2);
      interleave(others, i + 2, j, merged, sink);
    }
    if (j < others.length) {
      System.arraycopy(others, j, merged, i + j, 2);
      interleave(others, i, j + 2, merged, sink);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Configuration that && Arrays.equals(arcs, that.arcs);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int arc : arcs) {
      hash = Integer.rotateLeft((hash + arc) * 0x9E3779B1, 13);
    }
    return hash;
  }
}
