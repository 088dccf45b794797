package org.knotdb.engine.invariant;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.knotdb.engine.Meter;

/**
 * The signature of a Goeritz matrix of any size, by diagonalising it over the rationals. The row
 * with the fewest entries goes first, which keeps the matrix of a planar graph sparse. Ties are
 * broken far apart, since working along a chain of rows would carry ever longer fractions along.
 */
final class SparseForm {
  private final List<Map<Integer, Rational>> rows = new ArrayList<>();
  private final TreeSet<Integer> remaining =
      new TreeSet<>(Comparator.comparingInt(this::degree).thenComparingInt(Integer::reverse));

  SparseForm(TaitGraph graph) {
    for (int v = 0; v < graph.vertices(); v++) {
      rows.add(new HashMap<>());
    }
    graph.forEachEntry((i, j, value) -> set(i, j, get(i, j).plus(Rational.of(value))));
    for (int v = 0; v < graph.vertices(); v++) {
      remaining.add(v);
    }
  }

  /** Consumes the form. */
  int signature(Meter meter) {
    int signature = 0;
    while (!remaining.isEmpty()) {
      int v = remaining.first();
      if (degree(v) == 0) {
        remaining.remove(v);
      } else if (get(v, v).signum() != 0) {
        signature += splitOffLine(v, meter);
      } else {
        splitOffHyperbolicPlane(v, meter);
      }
    }
    return signature;
  }

  /** Passes to the orthogonal complement of a basis vector, and returns the sign of its square. */
  private int splitOffLine(int v, Meter meter) {
    Rational square = get(v, v);
    Map<Integer, Rational> row = detach(v);
    subtractSquare(row, square.inverse(), meter);
    remaining.addAll(row.keySet());
    return square.signum();
  }

  /**
   * Passes to the orthogonal complement of v, whose square is zero, and a neighbour w. They span a
   * plane with the matrix [[0, b], [b, c]], of signature zero and inverse [[-c/b², 1/b], [1/b, 0]].
   */
  private void splitOffHyperbolicPlane(int v, Meter meter) {
    int w = Collections.min(rows.get(v).keySet(), Comparator.comparingInt(this::degree));
    Rational overB = get(v, w).inverse();
    Rational c = get(w, w);
    Map<Integer, Rational> rowV = detach(v);
    Map<Integer, Rational> rowW = detach(w);
    rowV.remove(w);
    subtractSquare(rowV, c.times(overB).times(overB).negate(), meter);
    rowV.forEach(
        (i, x) -> {
          meter.check();
          Rational factor = x.times(overB);
          rowW.forEach(
              (j, y) -> {
                Rational product = factor.times(y);
                subtract(i, j, i.equals(j) ? product.plus(product) : product);
              });
        });
    remaining.addAll(rowV.keySet());
    remaining.addAll(rowW.keySet());
  }

  /** Subtracts {@code scale} times the outer product of a row with itself. */
  private void subtractSquare(Map<Integer, Rational> row, Rational scale, Meter meter) {
    row.forEach(
        (i, x) -> {
          meter.check();
          Rational factor = x.times(scale);
          row.forEach(
              (j, y) -> {
                if (j <= i) {
                  subtract(i, j, factor.times(y));
                }
              });
        });
  }

  /**
   * Deletes a row and its column, and returns its entries off the diagonal. Their rows are about to
   * change in length, so they leave {@link #remaining} until the caller puts them back.
   */
  private Map<Integer, Rational> detach(int v) {
    remaining.remove(v);
    Map<Integer, Rational> row = rows.set(v, new HashMap<>());
    row.remove(v);
    for (int neighbour : row.keySet()) {
      remaining.remove(neighbour);
      rows.get(neighbour).remove(v);
    }
    return row;
  }

  private int degree(int v) {
    return rows.get(v).size();
  }

  private Rational get(int i, int j) {
    return rows.get(i).getOrDefault(j, Rational.ZERO);
  }

  private void subtract(int i, int j, Rational value) {
    Rational difference = get(i, j).plus(value.negate());
    set(i, j, difference);
    set(j, i, difference);
  }

  private void set(int i, int j, Rational value) {
    if (value.signum() == 0) {
      rows.get(i).remove(j);
    } else {
      rows.get(i).put(j, value);
    }
  }
}
