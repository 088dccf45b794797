package org.knotdb.engine.invariant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.knotdb.engine.diagram.Darts;
import org.knotdb.engine.diagram.Diagram;

/**
 * The linking numbers of an oriented link, in a form that forgets the order of its components. The
 * positive Hopf link has +1.
 *
 * @param rows for each component, its non-zero linking numbers with the others. The constructor
 *     sorts each row, and then the rows
 */
public record LinkingNumbers(List<List<Integer>> rows) {
  public LinkingNumbers {
    rows =
        rows.stream()
            .map(row -> row.stream().filter(number -> number != 0).sorted().toList())
            .sorted(Comparator.comparing(row -> row.toArray(new Integer[0]), Arrays::compare))
            .toList();
  }

  /** Counts with signs how often each component passes under each other one, in linear time. */
  public static LinkingNumbers of(Diagram diagram) {
    List<Map<Integer, Integer>> matrix = new ArrayList<>();
    for (int i = 0; i < diagram.components(); i++) {
      matrix.add(new HashMap<>());
    }
    for (int c = 0; c < diagram.crossings(); c++) {
      int under = diagram.component(diagram.arc(Darts.dart(c, 0)));
      int over = diagram.component(diagram.arc(Darts.dart(c, 1)));
      if (under != over) {
        matrix.get(under).merge(over, diagram.sign(c), Integer::sum);
      }
    }
    return new LinkingNumbers(matrix.stream().map(row -> List.copyOf(row.values())).toList());
  }

  /** Those of the mirror image. */
  public LinkingNumbers mirror() {
    return new LinkingNumbers(
        rows.stream().map(row -> row.stream().map(number -> -number).toList()).toList());
  }

  /** {@code 0} if all vanish, the one number of a link of two components, or else the rows. */
  @Override
  public String toString() {
    if (rows.stream().allMatch(List::isEmpty)) {
      return "0";
    }
    return rows.size() == 2 ? rows.get(0).get(0).toString() : rows.toString();
  }
}
