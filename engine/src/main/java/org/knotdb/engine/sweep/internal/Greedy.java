package org.knotdb.engine.sweep.internal;

import static org.knotdb.engine.diagram.Darts.crossing;
import static org.knotdb.engine.diagram.Darts.dart;
import static org.knotdb.engine.diagram.Darts.slot;
import static org.knotdb.engine.diagram.Darts.turn;

import org.jspecify.annotations.Nullable;
import org.knotdb.engine.diagram.Diagram;

/**
 * Orders the crossings of a census-sized diagram in under a microsecond: the next is always one
 * with the most arcs into the disc. Sets of crossings are bits, so there can be at most 32.
 */
final class Greedy {
  private static final int NONE = -1;

  private final Diagram diagram;

  // The boundary is a ring of the darts just outside the disc, linked in both directions.
  private final byte[] next;
  private final byte[] previous;

  /** For each crossing, the slots at which it meets the boundary. */
  private final byte[] slotsMet;

  /** The crossings that have, or once had, so many arcs into the disc. */
  private final int[] withArcs = new int[6];

  private int inside;
  private int strands;

  private Greedy(Diagram diagram) {
    this.diagram = diagram;
    next = new byte[4 * diagram.crossings()];
    previous = new byte[next.length];
    slotsMet = new byte[diagram.crossings()];
  }

  /** The order; or null if the disc gets stuck, as it does at a kink or a split piece. */
  static @Nullable Order order(Diagram diagram, long seed) {
    Greedy disc = new Greedy(diagram);
    int[] order = new int[diagram.crossings()];
    int[] strandsAfter = new int[order.length];
    for (int step = 0; step < order.length; step++) {
      int first = step == 0 ? dart(Math.floorMod(seed, order.length), 0) : disc.choose();
      if (first == NONE || !disc.absorb(first)) {
        return null;
      }
      order[step] = crossing(first);
      strandsAfter[step] = disc.strands;
    }
    return new Order(diagram, order, strandsAfter);
  }

  /** Replaces the run that starts at this dart by the crossing's other arcs. False at a kink. */
  private boolean absorb(int first) {
    int arcs = Integer.bitCount(slotsMet[crossing(first)]);
    int before = arcs == 0 ? diagram.mate(first) : previous[first];
    int after = arcs == 0 ? diagram.mate(turn(first, 1)) : next[turn(first, 1 - arcs)];
    inside |= 1 << crossing(first);
    strands += 2 - arcs;
    for (int quarters = 1; quarters <= 4 - arcs; quarters++) {
      int far = diagram.mate(turn(first, quarters));
      if (crossing(far) == crossing(first)) {
        return false;
      }
      link(before, far);
      before = far;
      slotsMet[crossing(far)] |= (byte) (1 << slot(far));
      withArcs[Integer.bitCount(slotsMet[crossing(far)])] |= 1 << crossing(far);
    }
    link(before, after);
    return true;
  }

  private void link(int dart, int following) {
    next[dart] = (byte) following;
    previous[following] = (byte) dart;
  }

  private int choose() {
    for (int arcs = 4; arcs > 1; arcs--) {
      for (int rest = withExactly(arcs); rest != 0; rest &= rest - 1) {
        int first = startOfRun(Integer.numberOfTrailingZeros(rest));
        if (first != NONE) {
          return first;
        }
      }
    }
    // A strand has to be added: do it where that gives the most crossings a second arc.
    int best = NONE;
    int mostHelped = -1;
    for (int rest = withExactly(1); rest != 0; rest &= rest - 1) {
      int c = Integer.numberOfTrailingZeros(rest);
      int first = dart(c, Integer.numberOfTrailingZeros(slotsMet[c]));
      int met = withArcs[1];
      int helped = 0;
      for (int quarters = 1; quarters < 4; quarters++) {
        int neighbour = crossing(diagram.mate(turn(first, quarters)));
        helped += met >>> neighbour & 1;
        met |= 1 << neighbour;
      }
      best = helped > mostHelped ? first : best;
      mostHelped = Math.max(helped, mostHelped);
    }
    return best;
  }

  private int withExactly(int arcs) {
    return withArcs[arcs] & ~withArcs[arcs + 1] & ~inside;
  }

  /** The first dart of a crossing's run on the boundary, if it has only one run. */
  private int startOfRun(int crossing) {
    int first = dart(crossing, 0);
    int runs = 0;
    for (int slots = slotsMet[crossing]; slots != 0; slots &= slots - 1) {
      int dart = dart(crossing, Integer.numberOfTrailingZeros(slots));
      if (previous[dart] != turn(dart, 1)) {
        first = dart;
        runs++;
      }
    }
    return runs <= 1 ? first : NONE;
  }
}
