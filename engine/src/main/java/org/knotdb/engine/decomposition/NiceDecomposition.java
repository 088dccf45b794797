package org.knotdb.engine.decomposition;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knotdb.engine.Budget;
import org.knotdb.engine.Meter;
import org.knotdb.engine.diagram.Diagram;

/**
 * A nice tree decomposition of the graph whose vertices are a diagram's crossings and whose edges
 * are its arcs. The root bag is empty, and every other is a {@link Bag} of one of four kinds. A
 * diagram with no crossings has no bags, and width 0.
 *
 * <p>It is held as a postfix program with one instruction a bag: {@code 4 * crossing + kind}.
 */
public final class NiceDecomposition {
  static final int LEAF = 0;
  static final int INTRODUCE = 1;
  static final int FORGET = 2;
  static final int JOIN = 3;

  private final int[] program;
  private final int width;
  private final int joins;

  NiceDecomposition(int[] program) {
    this.program = program;
    int[] sizes = new int[program.length];
    int top = -1;
    int largest = 1;
    int joinCount = 0;
    for (int instruction : program) {
      switch (instruction & 3) {
        case LEAF -> sizes[++top] = 1;
        case INTRODUCE -> largest = Math.max(largest, ++sizes[top]);
        case FORGET -> sizes[top]--;
        default -> {
          top--;
          joinCount++;
        }
      }
    }
    this.width = largest - 1;
    this.joins = joinCount;
  }

  /**
   * A decomposition of small width, by the min-fill heuristic. The same diagram always gets the
   * same one.
   *
   * @throws org.knotdb.engine.OverBudgetException if the budget runs out
   */
  public static NiceDecomposition of(Diagram diagram, Budget budget) {
    return of(diagram, budget, 0);
  }

  /** As {@link #of(Diagram, Budget)}, with ties broken by another seed. */
  public static NiceDecomposition of(Diagram diagram, Budget budget, long seed) {
    return MinFill.best(diagram, budget.start(), seed).nice();
  }

  /**
   * A decomposition with no join bags, chosen so that few arcs leave the forgotten crossings. It is
   * often wider than {@link #of}'s and still far cheaper to work through, because it is those arcs
   * that make up a configuration.
   */
  public static NiceDecomposition alongPath(Diagram diagram, Budget budget, long seed) {
    Meter meter = budget.start();
    return MinFill.inOrder(diagram, GrowingRegion.order(diagram, meter, seed), meter).nice();
  }

  /** One less than the size of the largest bag. */
  public int width() {
    return width;
  }

  public int bagCount() {
    return program.length;
  }

  public int joins() {
    return joins;
  }

  /** The bags in postorder: each subtree is a run that ends with its root. */
  public List<Bag> bags() {
    List<Bag> bags = new ArrayList<>(program.length);
    Deque<Bag> roots = new ArrayDeque<>();
    for (int instruction : program) {
      Bag bag = nextBag(bags.size(), instruction & 3, instruction >> 2, roots);
      bags.add(bag);
      roots.push(bag);
    }
    return Collections.unmodifiableList(bags);
  }

  private static Bag nextBag(int id, int kind, int crossing, Deque<Bag> roots) {
    if (kind == LEAF) {
      return new Bag.Leaf(id, crossing);
    }
    Bag child = roots.pop();
    if (kind == JOIN) {
      return new Bag.Join(id, child.crossings(), roots.pop().id(), child.id());
    }
    List<Integer> crossings = new ArrayList<>(child.crossings());
    int place = Collections.binarySearch(crossings, crossing);
    if (kind == INTRODUCE) {
      crossings.add(-place - 1, crossing);
      return new Bag.Introduce(id, crossings, crossing, child.id());
    }
    crossings.remove(place);
    return new Bag.Forget(id, crossings, crossing, child.id());
  }

  /**
   * The program with each instruction as an unsigned LEB128 number: a byte a bag, up to 32
   * crossings. Catalogues store this, so the format never changes.
   */
  public byte[] pack() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(program.length);
    for (int instruction : program) {
      int rest = instruction;
      for (; rest >= 0x80; rest >>= 7) {
        bytes.write(rest | 0x80);
      }
      bytes.write(rest);
    }
    return bytes.toByteArray();
  }

  /** Reads what {@link #pack} wrote. */
  public static NiceDecomposition unpack(byte[] packed) {
    int[] program = new int[packed.length];
    int length = 0;
    int shift = 0;
    for (byte part : packed) {
      program[length] |= (part & 0x7f) << shift;
      shift = part < 0 ? shift + 7 : 0;
      length += part < 0 ? 0 : 1;
    }
    return new NiceDecomposition(Arrays.copyOf(program, length));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NiceDecomposition that && Arrays.equals(program, that.program);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(program);
  }
}
