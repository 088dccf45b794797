package org.knotdb.engine.decomposition;

import static org.knotdb.engine.diagram.Darts.crossing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.knotdb.engine.diagram.Diagram;

/**
 * Checks a list of bags against the definition of a nice tree decomposition. It shares no code with
 * what builds them.
 */
public final class DecompositionValidator {
  private DecompositionValidator() {}

  /** Every way in which the bags, children first and root last, fail. Empty if they are valid. */
  public static List<String> faults(Diagram diagram, List<Bag> bags) {
    List<String> faults = treeFaults(bags);
    if (!faults.isEmpty()) {
      return faults;
    }
    for (Bag bag : bags) {
      if (!fitsItsKind(bag, bags)) {
        faults.add("bag " + bag.id() + " is not a proper " + bag.type() + " bag");
      }
    }
    // Below an empty root, the bags that hold a crossing are connected just if it leaves once.
    int[] departures = new int[diagram.crossings()];
    Set<List<Integer>> together = new HashSet<>();
    for (Bag bag : bags) {
      for (int child : bag.children()) {
        List<Integer> below = bags.get(child).crossings();
        for (int c : below) {
          if (c < 0 || c >= departures.length) {
            faults.add("bag " + child + " holds the unknown crossing " + c);
          } else if (!bag.crossings().contains(c)) {
            departures[c]++;
            below.forEach(other -> together.add(List.of(Math.min(c, other), Math.max(c, other))));
          }
        }
      }
    }
    for (int c = 0; c < departures.length; c++) {
      if (departures[c] != 1) {
        faults.add("the bags that hold crossing " + c + " form " + departures[c] + " subtrees");
      }
    }
    for (int arc = 0; arc < diagram.arcs(); arc++) {
      int from = crossing(diagram.tail(arc));
      int to = crossing(diagram.head(arc));
      if (!together.contains(List.of(Math.min(from, to), Math.max(from, to)))) {
        faults.add("no bag holds both ends of arc " + arc);
      }
    }
    return faults;
  }

  private static List<String> treeFaults(List<Bag> bags) {
    List<String> faults = new ArrayList<>();
    Set<Integer> parentless = new HashSet<>();
    for (int id = 0; id < bags.size(); id++) {
      if (bags.get(id).id() != id) {
        faults.add("bag " + id + " has the id " + bags.get(id).id());
      }
      for (int child : bags.get(id).children()) {
        if (!parentless.remove(child)) {
          faults.add("bag " + id + " cannot have the child " + child);
        }
      }
      parentless.add(id);
    }
    if (parentless.size() > 1) {
      faults.add("the bags form " + parentless.size() + " trees");
    }
    if (!bags.isEmpty() && !bags.get(bags.size() - 1).crossings().isEmpty()) {
      faults.add("the root bag is not empty");
    }
    return faults;
  }

  private static boolean fitsItsKind(Bag bag, List<Bag> bags) {
    if (bag instanceof Bag.Introduce introduce) {
      return isOneMore(bag, bags.get(introduce.child()), introduce.crossing());
    }
    if (bag instanceof Bag.Forget forget) {
      return isOneMore(bags.get(forget.child()), bag, forget.crossing());
    }
    return bag.children().stream()
        .allMatch(child -> bags.get(child).crossings().equals(bag.crossings()));
  }

  private static boolean isOneMore(Bag larger, Bag smaller, int crossing) {
    Set<Integer> expected = new HashSet<>(smaller.crossings());
    return expected.add(crossing) && expected.equals(new HashSet<>(larger.crossings()));
  }
}
