package org.knotdb.server.questions;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.knotdb.engine.Budget;
import org.knotdb.engine.invariant.ConjugacyClass;
import org.knotdb.engine.invariant.LinkingNumbers;
import org.knotdb.engine.invariant.Signature;

/** An invariant of oriented links that may serve as a {@link Witness}. */
sealed interface LinkInvariant {
  /** The name by which answers call it. */
  String label();

  Value of(Profile link, Budget budget);

  /** The witness that two values make, if they differ. */
  default @Nullable Witness witness(String a, String b) {
    return a.equals(b) ? null : new Witness(label(), a, b);
  }

  /** Everything but the colourings. */
  enum Classical implements LinkInvariant {
    COMPONENTS,
    LINKING_NUMBERS,
    DETERMINANT,
    SIGNATURE,
    ALEXANDER,
    JONES,
    HOMFLY,
    DOUBLE_COVER_HOMOLOGY;

    @Override
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    @Override
    public Value of(Profile link, Budget budget) {
      return switch (this) {
        case COMPONENTS -> Value.ofEitherHand(link.given().components());
        case LINKING_NUMBERS -> {
          LinkingNumbers numbers = LinkingNumbers.of(link.given());
          yield Value.of(numbers, numbers.mirror());
        }
        case DETERMINANT -> Value.ofEitherHand(link.homology(budget).order());
        case SIGNATURE -> {
          int signature = Signature.of(link.simplified(budget), budget);
          yield Value.of(signature, -signature);
        }
        case ALEXANDER -> Value.of(link.homfly(budget).alexander());
        case JONES -> Value.of(link.homfly(budget).jones());
        case HOMFLY -> Value.of(link.homfly(budget), link.homfly(budget).mirror());
        case DOUBLE_COVER_HOMOLOGY -> Value.ofEitherHand(link.homology(budget));
      };
    }
  }

  /** The number of colourings by one conjugacy class. */
  record Counting(ConjugacyClass colours) implements LinkInvariant {
    @Override
    public String label() {
      return "colourings by " + colours.name();
    }

    @Override
    public Value of(Profile link, Budget budget) {
      return Value.ofEitherHand(link.colourings(budget).count(colours, budget));
    }
  }
}
