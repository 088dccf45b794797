package org.knotdb.engine.polynomial;

import java.util.Locale;

/** The conventions for the HOMFLY-PT polynomial. The unknot has the value 1 in each. */
public enum Variables {
  /** a P(L+) - P(L-)/a = z P(L0), as in Burton's paper, Regina and the Knot Atlas. */
  AZ("a", "z"),
  /** v = 1/a, as in KnotInfo. */
  VZ("v", "z"),
  /** l P(L+) + P(L-)/l + m P(L0) = 0, as in Lickorish and Millett. */
  LM("l", "m");

  private final String first;
  private final String second;

  Variables(String first, String second) {
    this.first = first;
    this.second = second;
  }

  /** The letter that stands for the variable a. */
  public String first() {
    return first;
  }

  /** The letter that stands for the variable z. */
  public String second() {
    return second;
  }

  /** Carries a term from (a, z) to these variables. The map is its own inverse. */
  HomflyPolynomial.Term convert(HomflyPolynomial.Term term) {
    return switch (this) {
      case AZ -> term;
      case VZ -> new HomflyPolynomial.Term(term.coefficient(), -term.a(), term.z());
      case LM ->
          ((term.a() - term.z()) & 2) == 0
              ? term
              : new HomflyPolynomial.Term(term.coefficient().negate(), term.a(), term.z());
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
