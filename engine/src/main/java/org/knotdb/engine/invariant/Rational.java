package org.knotdb.engine.invariant;

import java.math.BigInteger;

/** A fraction in lowest terms, with a positive denominator. */
record Rational(BigInteger numerator, BigInteger denominator) {
  static final Rational ZERO = of(0);

  static Rational of(long value) {
    return new Rational(BigInteger.valueOf(value), BigInteger.ONE);
  }

  int signum() {
    return numerator.signum();
  }

  Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  Rational inverse() {
    return new Rational(signum() < 0 ? denominator.negate() : denominator, numerator.abs());
  }

  Rational plus(Rational other) {
    BigInteger common = denominator.gcd(other.denominator);
    BigInteger mine = denominator.divide(common);
    BigInteger sum =
        numerator.multiply(other.denominator.divide(common)).add(other.numerator.multiply(mine));
    if (sum.signum() == 0) {
      return ZERO;
    }
    BigInteger cancelled = sum.gcd(common);
    return new Rational(sum.divide(cancelled), mine.multiply(other.denominator.divide(cancelled)));
  }

  Rational times(Rational other) {
    BigInteger first = numerator.gcd(other.denominator);
    BigInteger second = other.numerator.gcd(denominator);
    return new Rational(
        numerator.divide(first).multiply(other.numerator.divide(second)),
        denominator.divide(second).multiply(other.denominator.divide(first)));
  }
}
