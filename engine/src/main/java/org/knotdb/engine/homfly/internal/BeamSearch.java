package org.knotdb.engine.homfly.internal;

import static org.knotdb.engine.diagram.Darts.crossing;
import static org.knotdb.engine.diagram.Darts.dart;
import static org.knotdb.engine.diagram.Darts.turn;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.knotdb.engine.Meter;
import org.knotdb.engine.diagram.Diagram;

/**
 * Finds an order in which a disc can take in the crossings of a prime diagram while its boundary
 * stays short. It grows many discs side by side, and after each crossing keeps the cheapest few.
 *
 * <p>A crossing may come next if it meets the boundary in one run of arcs. A prime diagram always
 * has one. A run of two or more does not lengthen the boundary, so it is taken at once, and the
 * search branches only where a strand must be added.
 */
final class BeamSearch {
  /** k * k!, about what a step with k strands costs. Beyond 16 it only needs to keep rising. */
  private static final float[] WEIGHT = new float[64];

  static {
    float factorial = 1;
    for (int k = 1; k < WEIGHT.length; k++) {
      factorial *= k <= State.MAX_STRANDS ? k : 2;
      WEIGHT[k] = k * factorial;
    }
  }

  /**
   * A disc.
   *
   * @param darts anticlockwise, the far end of each arc that leaves it
   * @param hash of the set of its crossings
   */
  @SuppressWarnings("ArrayRecordComponent") // Nodes are never compared.
  private record Node(int[] darts, long hash, float cost, int crossing, @Nullable Node parent) {}

  private final Diagram diagram;
  private final int beam;
  private final long seed;

  /** The next steps on offer: a score in the high half, and a node and a run in the low. */
  private long[] offers;

  private int offered;

  private BeamSearch(Diagram diagram, int beam, long seed) {
    this.diagram = diagram;
    this.beam = beam;
    this.seed = seed;
    this.offers = new long[Math.max(diagram.crossings(), 16)];
  }

  /** The best order found with so many discs at a time, at most 4,096. */
  static int[] order(Diagram diagram, int beam, long seed, Meter meter) {
    BeamSearch search = new BeamSearch(diagram, beam, seed);
    int[] order = new int[diagram.crossings()];
    Node[] nodes = search.firstDiscs();
    for (int size = 1; size < order.length - 1; size++) {
      if (size % 32 == 0) {
        meter.check();
      }
      nodes = search.grow(nodes);
    }
    int step = order.length - 1;
    order[step] = crossing(nodes[0].darts[0]);
    for (Node node = nodes[0]; node != null; node = node.parent) {
      order[--step] = node.crossing;
    }
    return Orders.postpone(diagram, order);
  }

  private Node[] firstDiscs() {
    int n = diagram.crossings();
    Node[] nodes = new Node[Math.min(n, 2 * beam)];
    int offset = (int) ((hash(n) >>> 33) % n);
    for (int i = 0; i < nodes.length; i++) {
      int c = (offset + i * n / nodes.length) % n;
      int[] darts = new int[4];
      for (int slot = 0; slot < 4; slot++) {
        darts[slot] = diagram.mate(dart(c, slot));
      }
      nodes[i] = new Node(darts, hash(c), 0, c, null);
    }
    return nodes;
  }

  private Node[] grow(Node[] nodes) {
    offered = 0;
    for (int i = 0; i < nodes.length; i++) {
      offerSteps(nodes[i], i);
    }
    Arrays.sort(offers, 0, offered);
    Node[] kept = new Node[Math.min(beam, offered)];
    long[] seen = new long[4 * Integer.highestOneBit(kept.length)];
    int count = 0;
    for (int i = 0; i < offered && count < kept.length; i++) {
      Node node = nodes[(int) offers[i] >>> 19];
      int at = (int) offers[i] >> 3 & 0xFFFF;
      long hash = node.hash ^ hash(crossing(node.darts[at]));
      if (isNew(seen, hash)) {
        kept[count++] = take(node, at, (int) offers[i] & 7, hash);
      }
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }

  private static boolean isNew(long[] seen, long hash) {
    int slot = (int) hash & (seen.length - 1);
    while (seen[slot] != 0 && seen[slot] != hash) {
      slot = (slot + 1) & (seen.length - 1);
    }
    boolean isNew = seen[slot] == 0;
    seen[slot] = hash;
    return isNew;
  }

  private void offerSteps(Node node, int index) {
    int[] darts = node.darts;
    int longest = 1;
    int longestAt = 0;
    for (int at = 0, previous = darts[darts.length - 1];
        at < darts.length;
        previous = darts[at++]) {
      if (previous != turn(darts[at], 1)) {
        int run = 1;
        while (run < 4 && dartAt(darts, at + run) == turn(darts[at], -run)) {
          run++;
        }
        if (run > longest && meetings(darts, darts[at]) == run) {
          longest = run;
          longestAt = at;
        }
      }
    }
    if (longest > 1) {
      offer(node, index, longestAt, longest);
      return;
    }
    for (int at = 0; at < darts.length; at++) {
      if (meetings(darts, darts[at]) == 1) {
        offer(node, index, at, 1);
      }
    }
  }

  /** Scores a step by the cost so far, and by the boundary that it leaves and its prospects. */
  private void offer(Node node, int index, int at, int run) {
    int[] darts = node.darts;
    int strands = darts.length / 2 + 2 - run;
    int closing = 0;
    int previous = dartAt(darts, at + darts.length - 1);
    for (int quarters = 1; quarters <= 4 - run; quarters++) {
      int next = diagram.mate(turn(darts[at], quarters));
      closing += crossing(previous) == crossing(next) ? 1 : 0;
      previous = next;
    }
    closing += crossing(previous) == crossing(dartAt(darts, at + run)) ? 1 : 0;
    // About how many more steps this boundary will last, fitted to measured runs.
    float prospects = run > 1 ? 1.5f : closing > 1 ? 2 : closing > 0 ? 4 : 12;
    float noise = 1 + (hash(darts[at] + darts[0]) >>> 56) * 0x1p-16f;
    float score = (costAfter(node, run) + prospects * weight(strands)) * noise;
    if (offered == offers.length) {
      offers = Arrays.copyOf(offers, 2 * offered);
    }
    offers[offered++] = (long) Float.floatToRawIntBits(score) << 32 | index << 19 | at << 3 | run;
  }

  private Node take(Node node, int at, int run, long hash) {
    int[] old = node.darts;
    int[] darts = new int[old.length + 4 - 2 * run];
    for (int i = 0; i < 4 - run; i++) {
      darts[i] = diagram.mate(turn(old[at], i + 1));
    }
    for (int i = run; i < old.length; i++) {
      darts[4 - 2 * run + i] = dartAt(old, at + i);
    }
    return new Node(darts, hash, costAfter(node, run), crossing(old[at]), node);
  }

  private static float costAfter(Node node, int run) {
    return node.cost + (run == 1 ? 0 : weight(node.darts.length / 2));
  }

  private static float weight(int strands) {
    return WEIGHT[Math.min(strands, WEIGHT.length - 1)];
  }

  private static int dartAt(int[] darts, int at) {
    return darts[at < darts.length ? at : at - darts.length];
  }

  /** How many arcs of the boundary end at this dart's crossing. */
  private static int meetings(int[] darts, int dart) {
    int count = 0;
    for (int other : darts) {
      count += (((other ^ dart) >> 2) - 1) >>> 31;
    }
    return count;
  }

  private long hash(int value) {
    long mixed = (value + 1 + (seed << 20)) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 32)) * 0xC2B2AE3D27D4EB4FL;
    return mixed ^ (mixed >>> 29);
  }
}
