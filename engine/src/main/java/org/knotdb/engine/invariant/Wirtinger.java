package org.knotdb.engine.invariant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.knotdb.engine.diagram.Darts;
import org.knotdb.engine.diagram.Diagram;

/**
 * Wirtinger's presentation of the group of a link: a generator for each strand, which runs from one
 * undercrossing to the next, and a relation for each crossing. Circles without crossings are left
 * out.
 */
final class Wirtinger {
  /** Says that {@code over ▷ right = left}, the sides being those of the over-strand. */
  record Relation(int crossing, int over, int right, int left) {}

  private final List<List<Relation>> relationsOfStrand = new ArrayList<>();
  private final int crossings;

  Wirtinger(Diagram diagram) {
    crossings = diagram.crossings();
    int[] strandAt = new int[4 * crossings];
    Arrays.fill(strandAt, -1);
    for (int c = 0; c < crossings; c++) {
      followStrand(diagram, Darts.dart(c, 2), strandAt);
    }
    for (int c = 0; c < crossings; c++) {
      if (strandAt[Darts.dart(c, 1)] < 0) {
        followStrand(diagram, Darts.dart(c, 1), strandAt); // a component that never passes under
      }
    }
    for (int c = 0; c < crossings; c++) {
      int right = diagram.sign(c) > 0 ? Darts.dart(c, 0) : Darts.dart(c, 2);
      Relation relation =
          new Relation(
              c, strandAt[Darts.dart(c, 1)], strandAt[right], strandAt[Darts.opposite(right)]);
      relationsOfStrand.get(relation.over()).add(relation);
      relationsOfStrand.get(relation.right()).add(relation);
      relationsOfStrand.get(relation.left()).add(relation);
    }
  }

  private void followStrand(Diagram diagram, int start, int[] strandAt) {
    int strand = relationsOfStrand.size();
    relationsOfStrand.add(new ArrayList<>());
    int dart = start;
    do {
      strandAt[dart] = strand;
      strandAt[diagram.mate(dart)] = strand;
      dart = Darts.opposite(diagram.mate(dart));
    } while (Darts.isOver(dart) && dart != start);
  }

  int strands() {
    return relationsOfStrand.size();
  }

  int crossings() {
    return crossings;
  }

  /** The relations in which a strand occurs, once for each occurrence. */
  List<Relation> relations(int strand) {
    return relationsOfStrand.get(strand);
  }
}
