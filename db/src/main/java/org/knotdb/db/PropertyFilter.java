package org.knotdb.db;

import static org.jooq.impl.DSL.arrayGet;
import static org.jooq.impl.DSL.cardinality;
import static org.jooq.impl.DSL.function;
import static org.jooq.impl.DSL.inline;
import static org.jooq.impl.DSL.name;
import static org.jooq.impl.DSL.when;
import static org.knotdb.db.schema.Tables.ENTRY_PROPERTY;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jooq.Condition;
import org.jooq.Field;

/** The condition that an imported property has some text, or is a number in some range. */
final class PropertyFilter {
  private PropertyFilter() {}

  /** The heading meant: the one spelt exactly so, else the first with those letters and digits. */
  static Optional<String> heading(List<String> headings, String name) {
    return headings.contains(name)
        ? Optional.of(name)
        : headings.stream().filter(heading -> fold(heading).equals(fold(name))).findFirst();
  }

  private static String fold(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[\\s_]", "");
  }

  /** For the cell at {@code index}, counted from 0. */
  static Condition of(int index, String value) {
    Field<String> cell =
        when(
            cardinality(ENTRY_PROPERTY.CELLS).gt(inline(index)),
            arrayGet(ENTRY_PROPERTY.CELLS, inline(index + 1)));
    Field<BigDecimal> number = function(name("STORE", "NUMBER_VALUE"), BigDecimal.class, cell);
    int dots = value.indexOf("..");
    String from = dots < 0 ? value : value.substring(0, dots);
    String to = dots < 0 ? value : value.substring(dots + 2);
    BigDecimal min = ViewFunctions.numberValue(from);
    BigDecimal max = ViewFunctions.numberValue(to);
    if (value.isBlank() || (min == null && !from.isBlank()) || (max == null && !to.isBlank())) {
      return cell.eq(value);
    }
    Condition within = number.isNotNull();
    if (min != null) {
      within = within.and(number.ge(inline(min)));
    }
    if (max != null) {
      within = within.and(number.le(inline(max)));
    }
    return cell.eq(value).or(within);
  }
}
