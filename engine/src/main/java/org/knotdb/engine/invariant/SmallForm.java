package org.knotdb.engine.invariant;

/**
 * The signature of a small symmetric integer matrix, by Bareiss's elimination without fractions.
 * The pivots are the leading principal minors, and by Jacobi's rule each one adds +1 if it has the
 * sign of the one before, and -1 if not.
 */
final class SmallForm {
  private SmallForm() {}

  /**
   * Overwrites the matrix, of which only the lower triangle is read.
   *
   * @throws ArithmeticException if a {@code long} overflows
   */
  static int signature(long[][] matrix) {
    int signature = 0;
    long previous = 1;
    for (int last = matrix.length - 1; last >= 0; last--) {
      long[] pivotRow = matrix[last];
      if (pivotRow[last] == 0 && !makePivot(matrix, last)) {
        continue;
      }
      long pivot = pivotRow[last];
      signature += Long.signum(pivot) * Long.signum(previous);
      for (int i = 0; i < last; i++) {
        long[] row = matrix[i];
        for (int j = 0; j <= i; j++) {
          long kept = Math.multiplyExact(pivot, row[j]);
          long removed = Math.multiplyExact(pivotRow[i], pivotRow[j]);
          row[j] = Math.subtractExact(kept, removed) / previous;
        }
      }
      previous = pivot;
    }
    return signature;
  }

  /**
   * Adds to the last basis vector, whose square is zero, plus or minus another one so that the
   * square is not zero. Returns false if the vector lies in the kernel, when there is no such one.
   */
  private static boolean makePivot(long[][] matrix, int last) {
    long[] row = matrix[last];
    for (int other = 0; other < last; other++) {
      if (row[other] != 0) {
        long square = matrix[other][other];
        long sign = (square < 0) == (row[other] < 0) ? 1 : -1;
        row[last] = Math.addExact(square, Math.multiplyExact(2 * sign, row[other]));
        for (int j = 0; j < last; j++) {
          long entry = matrix[Math.max(other, j)][Math.min(other, j)];
          row[j] = Math.addExact(row[j], Math.multiplyExact(sign, entry));
        }
        return true;
      }
    }
    return false;
  }
}
