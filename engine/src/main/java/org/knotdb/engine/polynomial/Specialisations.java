package org.knotdb.engine.polynomial;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.knotdb.engine.polynomial.HomflyPolynomial.Term;
import org.knotdb.engine.polynomial.Laurent.Variable;

/** The invariants that follow from HOMFLY-PT by substitution. Terms come by rising power of z. */
final class Specialisations {
  private Specialisations() {}

  static Laurent conway(List<Term> terms) {
    List<Laurent.Term> atOne = new ArrayList<>(terms.size());
    for (Term term : terms) {
      atOne.add(new Laurent.Term(term.coefficient(), term.z()));
    }
    return Laurent.of(Variable.Z, atOne);
  }

  /** The absolute value at z = 2i. A link's powers of z have one parity, so this is an integer. */
  static BigInteger determinant(Laurent conway) {
    BigInteger sum = BigInteger.ZERO;
    for (Laurent.Term term : conway.terms()) {
      BigInteger value = term.coefficient().shiftLeft(term.power());
      sum = (term.power() & 2) == 0 ? sum.add(value) : sum.subtract(value);
    }
    return sum.abs();
  }

  /** Substitutes a = s^weight and z = s - 1/s, where s = t^(1/2), by Horner's rule in z. */
  static Laurent inRootOfT(List<Term> terms, int weight) {
    if (terms.isEmpty()) {
      return Laurent.of(Variable.SQRT_T, List.of());
    }
    int minZ = Math.min(0, terms.get(0).z());
    int maxZ = terms.get(terms.size() - 1).z();
    // With z = (s^2 - 1)/s, the term c a^i z^j is c s^(weight i - j) (s^2 - 1)^j.
    int low = Integer.MAX_VALUE;
    int high = Integer.MIN_VALUE;
    for (Term term : terms) {
      int power = weight * term.a() - term.z();
      low = Math.min(low, power);
      high = Math.max(high, power + 2 * (term.z() - minZ));
    }
    BigInteger[] sum = Laurent.zeros(high - low + 1);
    int next = terms.size() - 1;
    for (int z = maxZ; z >= minZ; z--) {
      timesSquareMinusOne(sum);
      for (; next >= 0 && terms.get(next).z() == z; next--) {
        int at = weight * terms.get(next).a() - z - low;
        sum[at] = sum[at].add(terms.get(next).coefficient());
      }
    }
    for (int z = minZ; z < 0; z++) {
      overSquareMinusOne(sum);
    }
    return new Laurent(Variable.SQRT_T, low, sum);
  }

  private static void timesSquareMinusOne(BigInteger[] p) {
    for (int i = p.length - 1; i >= 0; i--) {
      p[i] = (i >= 2 ? p[i - 2] : BigInteger.ZERO).subtract(p[i]);
    }
  }

  private static void overSquareMinusOne(BigInteger[] p) {
    for (int i = 0; i < p.length; i++) {
      p[i] = (i >= 2 ? p[i - 2] : BigInteger.ZERO).subtract(p[i]);
      if (i >= p.length - 2 && p[i].signum() != 0) {
        throw new ArithmeticException("this is not the HOMFLY-PT polynomial of a link");
      }
    }
  }
}
