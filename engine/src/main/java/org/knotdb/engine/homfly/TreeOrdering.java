package org.knotdb.engine.homfly;

import static org.knotdb.engine.diagram.Darts.crossing;

import java.util.List;
import org.knotdb.engine.decomposition.Bag;
import org.knotdb.engine.diagram.Diagram;

/**
 * The paper's tree-based ordering of the arcs: an arc is the smaller, the nearer to the root the
 * crossing at its end is forgotten. Of the two arcs into one crossing, the upper is the smaller.
 *
 * <p>Kauffman's traversal starts each loop at the smallest arc that is left. So a loop starts and
 * ends at a crossing that is forgotten no earlier than any that the traversal meets from then on.
 * Most configurations cannot be completed to such a traversal, and are dropped.
 */
final class TreeOrdering {
  private final Diagram diagram;
  private final int[] forgottenAt;

  TreeOrdering(Diagram diagram, List<Bag> bags) {
    this.diagram = diagram;
    this.forgottenAt = new int[diagram.crossings()];
    for (Bag bag : bags) {
      if (bag instanceof Bag.Forget forget) {
        forgottenAt[forget.crossing()] = forget.id();
      }
    }
  }

  /** False only if no traversal can pass through the segments in this order. */
  boolean isViable(Configuration configuration) {
    int size = configuration.size();
    int[] from = new int[size];
    int[] to = new int[size];
    int[] latestFromHereOn = new int[size + 1];
    for (int pair = size - 1; pair >= 0; pair--) {
      from[pair] = crossing(diagram.tail(configuration.start(pair)));
      to[pair] = crossing(diagram.head(configuration.end(pair)));
      int latest = Math.max(forgottenAt[from[pair]], forgottenAt[to[pair]]);
      latestFromHereOn[pair] = Math.max(latest, latestFromHereOn[pair + 1]);
    }
    for (int pair = 0; pair < size; pair++) {
      // If both ways into a crossing are segments, and neither comes just before, a loop starts.
      boolean startsLoop = count(to, from[pair]) == 2 && (pair == 0 || to[pair - 1] != from[pair]);
      if (startsLoop && latestFromHereOn[pair] > forgottenAt[from[pair]]) {
        return false;
      }
      // If both ways out of a crossing are segments, and neither comes next, a loop ends.
      boolean endsLoop =
          count(from, to[pair]) == 2 && (pair == size - 1 || from[pair + 1] != to[pair]);
      if (endsLoop) {
        int start = pair;
        while (start >= 0 && from[start] != to[pair]) {
          start--;
        }
        if (start < 0 || latestFromHereOn[start] > forgottenAt[to[pair]]) {
          return false;
        }
      }
    }
    return true;
  }

  private static int count(int[] crossings, int crossing) {
    int count = 0;
    for (int other : crossings) {
      count += other == crossing ? 1 : 0;
    }
    return count;
  }
}
