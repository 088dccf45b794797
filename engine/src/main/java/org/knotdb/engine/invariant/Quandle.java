package org.knotdb.engine.invariant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A conjugacy class with its elements numbered from 0, and the operation x ▷ a = x a x⁻¹ in tables.
 * A table with two arguments has its entry for (i, j) at {@code i * size + j}.
 */
final class Quandle {
  static final short NONE = -1;

  final int size;

  /** At (x, a): x ▷ a. */
  final short[] conjugate;

  /** At (x, b): the a with x ▷ a = b. */
  final short[] unconjugate;

  /** At (a, b): the first x with x ▷ a = b, or {@link #NONE}. */
  final short[] firstConjugator;

  /** At (a, x): the next y with y ▷ a = x ▷ a, or {@link #NONE}. */
  final short[] nextConjugator;

  /**
   * The length of each orbit of the centraliser of element 0, at the orbit's first element; zero at
   * the others.
   */
  final int[] orbitLength;

  Quandle(Permutation representative, List<Permutation> generators) {
    Orbit orbit = new Orbit(representative, generators);
    size = orbit.elements.size();
    conjugate = new short[size * size];
    unconjugate = new short[size * size];
    firstConjugator = new short[size * size];
    nextConjugator = new short[size * size];
    orbitLength = new int[size];
    tabulateConjugation(orbit);
    tabulateConjugators();
    measureOrbits(orbit.centraliser.stream().map(orbit::action).toList());
  }

  /** Row 0 is computed in the group. The row of g ▷ x is that of x, conjugated by g. */
  private void tabulateConjugation(Orbit orbit) {
    List<Permutation> moves = orbit.generators.stream().map(orbit::action).toList();
    Permutation[] rows = new Permutation[size];
    rows[0] = orbit.action(orbit.elements.get(0));
    for (int x = 0; x < size; x++) {
      for (Permutation move : moves) {
        if (rows[move.apply(x)] == null) {
          rows[move.apply(x)] = move.conjugate(rows[x]);
        }
      }
      for (int a = 0; a < size; a++) {
        int b = rows[x].apply(a);
        conjugate[x * size + a] = (short) b;
        unconjugate[x * size + b] = (short) a;
      }
    }
  }

  private void tabulateConjugators() {
    Arrays.fill(firstConjugator, NONE);
    for (int a = 0; a < size; a++) {
      for (int x = size - 1; x >= 0; x--) {
        int b = conjugate[x * size + a];
        nextConjugator[a * size + x] = firstConjugator[a * size + b];
        firstConjugator[a * size + b] = (short) x;
      }
    }
  }

  private void measureOrbits(List<Permutation> actions) {
    boolean[] seen = new boolean[size];
    int[] orbit = new int[size];
    for (int first = 0; first < size; first++) {
      if (seen[first]) {
        continue;
      }
      int length = 0;
      orbit[length++] = first;
      seen[first] = true;
      for (int i = 0; i < length; i++) {
        for (Permutation action : actions) {
          int image = action.apply(orbit[i]);
          if (!seen[image]) {
            seen[image] = true;
            orbit[length++] = image;
          }
        }
      }
      orbitLength[first] = length;
    }
  }

  /** The conjugates of one element, breadth first, and Schreier's generators of its centraliser. */
  private static final class Orbit {
    final List<Permutation> generators;
    final List<Permutation> elements = new ArrayList<>();
    final Set<Permutation> centraliser = new HashSet<>();
    private final Map<Permutation, Integer> index = new HashMap<>();

    Orbit(Permutation representative, List<Permutation> generators) {
      this.generators = generators;
      List<Permutation> transversal = new ArrayList<>(List.of(representative.identity()));
      elements.add(representative);
      index.put(representative, 0);
      for (int i = 0; i < elements.size(); i++) {
        for (Permutation generator : generators) {
          Permutation element = generator.conjugate(elements.get(i));
          Permutation route = generator.after(transversal.get(i));
          Integer known = index.putIfAbsent(element, elements.size());
          if (known == null) {
            elements.add(element);
            transversal.add(route);
          } else {
            centraliser.add(transversal.get(known).inverse().after(route));
          }
        }
      }
    }

    /** How conjugation by an element of the group permutes the class. */
    Permutation action(Permutation g) {
      return Permutation.of(
          elements.size(), i -> index.getOrDefault(g.conjugate(elements.get(i)), -1));
    }
  }
}
