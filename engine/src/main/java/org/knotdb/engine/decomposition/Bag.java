package org.knotdb.engine.decomposition;

import java.util.List;

/** A bag of a nice tree decomposition. Bags refer to their children by {@link #id}. */
public sealed interface Bag {
  /** The bag's place in {@link NiceDecomposition#bags}. */
  int id();

  /** The crossings that are current here, in rising order. */
  List<Integer> crossings();

  List<Integer> children();

  /** One of {@code leaf}, {@code introduce}, {@code forget} and {@code join}. */
  String type();

  /** A bag of one crossing, with no child. */
  record Leaf(int id, int crossing) implements Bag {
    @Override
    public List<Integer> crossings() {
      return List.of(crossing);
    }

    @Override
    public List<Integer> children() {
      return List.of();
    }

    @Override
    public String type() {
      return "leaf";
    }
  }

  /** Its child's crossings and one more. */
  record Introduce(int id, List<Integer> crossings, int crossing, int child) implements Bag {
    public Introduce {
      crossings = List.copyOf(crossings);
    }

    @Override
    public List<Integer> children() {
      return List.of(child);
    }

    @Override
    public String type() {
      return "introduce";
    }
  }

  /** Its child's crossings less one. */
  record Forget(int id, List<Integer> crossings, int crossing, int child) implements Bag {
    public Forget {
      crossings = List.copyOf(crossings);
    }

    @Override
    public List<Integer> children() {
      return List.of(child);
    }

    @Override
    public String type() {
      return "forget";
    }
  }

  /** The same crossings as each of its two children. */
  record Join(int id, List<Integer> crossings, int left, int right) implements Bag {
    public Join {
      crossings = List.copyOf(crossings);
    }

    @Override
    public List<Integer> children() {
      return List.of(left, right);
    }

    @Override
    public String type() {
      return "join";
    }
  }
}
