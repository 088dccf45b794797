package org.knotdb.engine.invariant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.knotdb.engine.Meter;

/**
 * A sparse square integer matrix, read as the relations (rows) among the generators (columns) of an
 * abelian group. Euclid's algorithm on the rows and columns makes it diagonal.
 */
final class Presentation {
  private final List<Map<Integer, BigInteger>> rows = new ArrayList<>();
  private final List<Set<Integer>> rowsOfColumn = new ArrayList<>();

  private record Pivot(int row, int column, BigInteger value) {}

  Presentation(int generators) {
    for (int i = 0; i < generators; i++) {
      rows.add(new HashMap<>());
      rowsOfColumn.add(new HashSet<>());
    }
  }

  void add(int row, int column, int value) {
    set(row, column, get(row, column).add(BigInteger.valueOf(value)));
  }

  /** The group presented. Consumes the matrix. */
  AbelianGroup cokernel(Meter meter) {
    List<BigInteger> diagonal = new ArrayList<>();
    List<Integer> live = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      live.add(row);
    }
    while (true) {
      meter.check();
      live.removeIf(row -> rows.get(row).isEmpty());
      if (live.isEmpty()) {
        return new AbelianGroup(rows.size() - diagonal.size(), diagonal);
      }
      Pivot pivot = smallestEntry(live);
      if (clearColumn(pivot, meter) && clearRow(pivot)) {
        diagonal.add(pivot.value().abs());
        set(pivot.row(), pivot.column(), BigInteger.ZERO);
      }
    }
  }

  /** An entry of least size, and among those one that will fill in the fewest others. */
  private Pivot smallestEntry(List<Integer> live) {
    Pivot best = new Pivot(-1, -1, BigInteger.ZERO);
    long leastFill = Long.MAX_VALUE;
    for (int row : live) {
      for (Map.Entry<Integer, BigInteger> entry : rows.get(row).entrySet()) {
        int order = best.row() < 0 ? -1 : entry.getValue().abs().compareTo(best.value().abs());
        if (order <= 0) {
          long fill = (long) rows.get(row).size() * rowsOfColumn.get(entry.getKey()).size();
          if (order < 0 || fill < leastFill) {
            best = new Pivot(row, entry.getKey(), entry.getValue());
            leastFill = fill;
          }
        }
      }
    }
    return best;
  }

  /** Reduces the pivot's column by row operations, and tells whether no remainder is left. */
  private boolean clearColumn(Pivot pivot, Meter meter) {
    for (int row : List.copyOf(rowsOfColumn.get(pivot.column()))) {
      if (row != pivot.row()) {
        meter.check();
        BigInteger quotient = get(row, pivot.column()).divide(pivot.value());
        rows.get(pivot.row())
            .forEach((j, value) -> set(row, j, get(row, j).subtract(quotient.multiply(value))));
      }
    }
    return rowsOfColumn.get(pivot.column()).size() == 1;
  }

  /** The same for its row. The pivot is alone in its column, so no other row changes. */
  private boolean clearRow(Pivot pivot) {
    int row = pivot.row();
    for (int column : List.copyOf(rows.get(row).keySet())) {
      if (column != pivot.column()) {
        set(row, column, get(row, column).remainder(pivot.value()));
      }
    }
    return rows.get(row).size() == 1;
  }

  private BigInteger get(int row, int column) {
    return rows.get(row).getOrDefault(column, BigInteger.ZERO);
  }

  private void set(int row, int column, BigInteger value) {
    if (value.signum() == 0) {
      rows.get(row).remove(column);
      rowsOfColumn.get(column).remove(row);
    } else {
      rows.get(row).put(column, value);
      rowsOfColumn.get(column).add(row);
    }
  }
}
