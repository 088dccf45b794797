package org.knotdb.server.json;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.knotdb.engine.invariant.BraidIndex;
import org.knotdb.engine.invariant.Chirality;
import org.knotdb.engine.invariant.Vassiliev;
import org.knotdb.engine.polynomial.HomflyPolynomial;
import org.knotdb.engine.polynomial.Laurent;

/** The signature, HOMFLY-PT and all that follows from it; null throughout until computed. */
public record InvariantsJson(
    @Nullable HomflyPolynomial homfly,
    @Nullable Laurent jones,
    @Nullable Laurent alexander,
    @Nullable Laurent conway,
    @Nullable BigInteger determinant,
    @Nullable Integer signature,
    @Nullable Integer braidIndexBound,
    @Nullable Vassiliev vassiliev,
    @Nullable Boolean chiralByHomfly) {
  static final InvariantsJson UNKNOWN =
      new InvariantsJson(null, null, null, null, null, null, null, null, null);

  static InvariantsJson of(HomflyPolynomial homfly, int signature) {
    return new InvariantsJson(
        homfly,
        homfly.jones(),
        homfly.alexander(),
        homfly.conway(),
        homfly.determinant(),
        signature,
        BraidIndex.lowerBound(homfly),
        Vassiliev.of(homfly).orElse(null),
        Chirality.isShownBy(homfly));
  }
}
