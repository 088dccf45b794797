package org.knotdb.engine.invariant;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * A finitely generated abelian group. Two are equal exactly when they are isomorphic.
 *
 * @param rank the number of infinite cyclic summands
 * @param torsion the invariant factors: each is above 1 and divides the next. The constructor takes
 *     the orders of any finite cyclic summands, and brings them to that form
 */
public record AbelianGroup(int rank, List<BigInteger> torsion) {
  public AbelianGroup {
    if (rank < 0 || torsion.stream().anyMatch(order -> order.signum() <= 0)) {
      throw new IllegalArgumentException("no group has rank " + rank + " and torsion " + torsion);
    }
    torsion = invariantFactors(torsion);
  }

  /** Applies Z/m + Z/n = Z/gcd + Z/lcm as insertion sort applies an exchange. */
  private static List<BigInteger> invariantFactors(List<BigInteger> orders) {
    List<BigInteger> factors = new ArrayList<>();
    for (BigInteger order : orders) {
      BigInteger carried = order;
      int i = factors.size();
      while (i > 0 && !carried.equals(BigInteger.ONE)) {
        BigInteger factor = factors.get(--i);
        BigInteger gcd = factor.gcd(carried);
        factors.set(i, factor.multiply(carried.divide(gcd)));
        carried = gcd;
      }
      if (!carried.equals(BigInteger.ONE)) {
        factors.add(0, carried);
      }
    }
    return List.copyOf(factors);
  }

  /** The number of elements, or zero if the group is infinite. */
  public BigInteger order() {
    return rank > 0
        ? BigInteger.ZERO
        : torsion.stream().reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** The group as in {@code Z^2 + Z/3 + Z/9}, or {@code 0}. */
  @Override
  public String toString() {
    StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
    if (rank > 0) {
      sum.add(rank == 1 ? "Z" : "Z^" + rank);
    }
    torsion.forEach(order -> sum.add("Z/" + order));
    return sum.toString();
  }
}
