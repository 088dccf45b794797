package org.knotdb.engine.invariant;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A conjugacy class of a finite group, whose elements serve as colours for {@link Colourings}.
 *
 * <p>Each class offered here is carried to the class of its inverses by an automorphism of the
 * group: an inner one in a symmetric group, and one from PGL(2,p) in PSL(2,p). That is why a link,
 * its mirror image and its reverse have the same number of colourings.
 */
public final class ConjugacyClass {
  private static final List<ConjugacyClass> STANDARD = listStandard();

  private final String name;
  private final int size;
  private final Permutation representative;
  private final List<Permutation> generators;
  private SoftReference<@Nullable Quandle> quandle = new SoftReference<>(null);

  private ConjugacyClass(
      String name, int size, Permutation representative, List<Permutation> generators) {
    this.name = name;
    this.size = size;
    this.representative = representative;
    this.generators = generators;
  }

  /**
   * The classes of S4 to S7 and of PSL(2,p) for the primes p from 7 to 23, smallest first. Those
   * whose elements commute are left out, and so is one of any two that an automorphism exchanges.
   */
  public static List<ConjugacyClass> standard() {
    return STANDARD;
  }

  /** The number of elements. */
  public int size() {
    return size;
  }

  /** As in {@code S5, cycle type 3+2} or {@code PSL(2,7), order 3, trace ±1}. */
  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name;
  }

  /** The tables take up to 6 MB a class, so they are built on demand and may be collected. */
  synchronized Quandle quandle() {
    Quandle tables = quandle.get();
    if (tables == null) {
      tables = new Quandle(representative, generators);
      quandle = new SoftReference<>(tables);
    }
    return tables;
  }

  private static List<ConjugacyClass> listStandard() {
    List<ConjugacyClass> classes = new ArrayList<>();
    for (int degree = 4; degree <= 7; degree++) {
      addCycleTypes(degree, List.of(), degree, classes);
    }
    for (int p : new int[] {7, 11, 13, 17, 19, 23}) {
      for (int trace = 0; trace <= p / 2; trace++) {
        classes.add(projective(p, trace));
      }
    }
    // Only the products of two transpositions in S4, of which there are three, commute.
    return classes.stream()
        .filter(colours -> colours.size > 3)
        .sorted(Comparator.comparingInt(ConjugacyClass::size))
        .toList();
  }

  /** Adds the classes whose cycle lengths, in descending order, begin with {@code cycles}. */
  private static void addCycleTypes(
      int degree, List<Integer> cycles, int free, List<ConjugacyClass> classes) {
    int longest = cycles.isEmpty() ? free : Math.min(free, cycles.get(cycles.size() - 1));
    for (int length = 2; length <= longest; length++) {
      List<Integer> longer = new ArrayList<>(cycles);
      longer.add(length);
      classes.add(symmetric(degree, longer));
      addCycleTypes(degree, longer, free - length, classes);
    }
  }

  private static ConjugacyClass symmetric(int degree, List<Integer> cycles) {
    int[] images = IntStream.range(0, degree).toArray();
    int moved = 0;
    int centraliser = 1;
    for (int i = 0; i < cycles.size(); i++) {
      int length = cycles.get(i);
      for (int k = 0; k < length; k++) {
        images[moved + k] = moved + (k + 1) % length;
      }
      moved += length;
      centraliser *= length * (i - cycles.indexOf(length) + 1);
    }
    String type = cycles.stream().map(String::valueOf).collect(Collectors.joining("+"));
    return new ConjugacyClass(
        "S" + degree + ", cycle type " + type,
        factorial(degree) / (centraliser * factorial(degree - moved)),
        Permutation.of(degree, point -> images[point]),
        List.of(
            Permutation.of(degree, point -> point < 2 ? 1 - point : point),
            Permutation.of(degree, point -> (point + 1) % degree)));
  }

  /** The class of x ↦ trace - 1/x, acting on the projective line with p for infinity. */
  private static ConjugacyClass projective(int p, int trace) {
    Permutation inversion =
        Permutation.of(p + 1, x -> x == 0 ? p : x == p ? 0 : minusInverse(x, p));
    Permutation element = translation(p, trace).after(inversion);
    long fixedPoints = IntStream.rangeClosed(0, p).filter(x -> element.apply(x) == x).count();
    int torus = fixedPoints == 2 ? (p - 1) / 2 : (p + 1) / 2;
    int centraliser = fixedPoints == 1 ? p : trace == 0 ? 2 * torus : torus;
    return new ConjugacyClass(
        "PSL(2,"
            + p
            + "), order "
            + element.order()
            + ", trace "
            + (trace == 0 ? "0" : "±" + trace),
        p * (p * p - 1) / 2 / centraliser,
        element,
        List.of(translation(p, 1), inversion));
  }

  private static Permutation translation(int p, int step) {
    return Permutation.of(p + 1, x -> x == p ? p : (x + step) % p);
  }

  private static int minusInverse(int x, int p) {
    return IntStream.range(1, p).filter(y -> (x * y + 1) % p == 0).findFirst().orElseThrow();
  }

  private static int factorial(int n) {
    return n <= 1 ? 1 : n * factorial(n - 1);
  }
}
