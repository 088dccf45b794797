package org.knotdb.engine.homfly;

import java.util.List;
import org.knotdb.engine.Meter;
import org.knotdb.engine.polynomial.HomflyPolynomial;
import org.knotdb.engine.polynomial.HomflyPolynomial.Term;

/** Multiplication of polynomials within a budget. */
final class Products {
  private static final int BYTES_PER_TERM = 96;

  /** The budget is checked after about so many products of terms. */
  private static final int BATCH = 1 << 18;

  private Products() {}

  static HomflyPolynomial times(HomflyPolynomial one, HomflyPolynomial other, Meter meter) {
    if (one.terms().size() < other.terms().size()) {
      return times(other, one, meter);
    }
    List<Term> terms = other.terms();
    int batch = 1 + BATCH / (1 + one.terms().size());
    HomflyPolynomial product = HomflyPolynomial.ZERO;
    for (int from = 0; from < terms.size(); from += batch) {
      meter.check();
      meter.requireMemory(3 * (bytes(one) + bytes(product)), "a product of polynomials");
      List<Term> part = terms.subList(from, Math.min(terms.size(), from + batch));
      product = product.plus(one.times(HomflyPolynomial.of(part)));
    }
    return product;
  }

  static double bytes(HomflyPolynomial polynomial) {
    double bytes = 2 * BYTES_PER_TERM;
    for (Term term : polynomial.terms()) {
      bytes += BYTES_PER_TERM + term.coefficient().bitLength() / 8.0;
    }
    return bytes;
  }
}
