package org.knotdb.engine.homfly.internal;

import static org.knotdb.engine.homfly.internal.State.MAX_STRANDS;

/**
 * The boundary of the disc, which gives states their meaning: the anticlockwise order of its points
 * and the layer order of its in-points. A state stands for straight chords from in-points to
 * out-points, stacked in the layer order.
 *
 * <p>In-points are numbered from 0, and out-points from {@link #OUT}. A point keeps its number when
 * it moves, so no move renames a state.
 */
final class Boundary {
  static final int OUT = MAX_STRANDS;

  private final byte[] ring = new byte[2 * MAX_STRANDS];
  private final byte[] position = new byte[2 * MAX_STRANDS];

  /** The in-points from the top layer down, followed by those that are not in use. */
  private final byte[] stack = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

  private final byte[] layer = stack.clone();

  /** For an in-point that is not in use, the out-point that every state pairs it with. */
  private final byte[] idlePartner = stack.clone();

  private int strands;

  static boolean isIn(int point) {
    return point < OUT;
  }

  /** A copy that no later move changes. */
  Boundary copy() {
    Boundary copy = new Boundary();
    System.arraycopy(ring, 0, copy.ring, 0, ring.length);
    System.arraycopy(position, 0, copy.position, 0, position.length);
    System.arraycopy(stack, 0, copy.stack, 0, stack.length);
    System.arraycopy(layer, 0, copy.layer, 0, layer.length);
    System.arraycopy(idlePartner, 0, copy.idlePartner, 0, idlePartner.length);
    copy.strands = strands;
    return copy;
  }

  int strands() {
    return strands;
  }

  /** The layer of an in-point; 0 is the top. */
  int layer(int in) {
    return layer[in];
  }

  int inPointAt(int layer) {
    return stack[layer];
  }

  /** Whether one point directly follows another, anticlockwise. */
  boolean follows(int point, int previous) {
    int gap = position[point] - position[previous];
    return gap == 1 || gap == 1 - 2 * strands;
  }

  /**
   * The sign of the crossing of two chords of a state, or 0 if they do not cross. With the upper
   * chord from A to B and the lower from C to D, it is +1 if just C lies on the anticlockwise arc
   * from A to B, and -1 if just D does.
   */
  int crossingSign(long state, int upper, int lower) {
    int a = position[upper];
    int b = (position[OUT + State.out(state, upper)] - a) & 63;
    int c = (position[lower] - a) & 63;
    int d = (position[OUT + State.out(state, lower)] - a) & 63;
    return ((c - b) >>> 31) - ((d - b) >>> 31);
  }

  /** The in-point of the strand that {@link #addStrand} will add. */
  int nextIn() {
    return stack[strands];
  }

  int nextOut() {
    return OUT + idlePartner[nextIn()];
  }

  /** Adds a strand, in the given layer, whose two points lie just before and after a point. */
  void addStrand(int around, boolean inFirst, int atLayer) {
    int in = nextIn();
    int out = nextOut();
    int at = position[around];
    for (int i = 2 * strands - 1; i > at; i--) {
      place(ring[i], i + 2);
    }
    place(inFirst ? in : out, at);
    place(around, at + 1);
    place(inFirst ? out : in, at + 2);
    strands++;
    moveLayer(in, atLayer);
  }

  /** Adds the first strand. */
  void start() {
    place(nextIn(), 0);
    place(nextOut(), 1);
    strands = 1;
  }

  /** Removes two points, which every state must by now pair with each other. */
  void removeStrand(int in, int out) {
    for (int i = 0, kept = 0; i < 2 * strands; i++) {
      if (ring[i] != in && ring[i] != out) {
        place(ring[i], kept++);
      }
    }
    moveLayer(in, --strands);
    idlePartner[in] = (byte) (out - OUT);
  }

  void swap(int one, int other) {
    int at = position[one];
    place(one, position[other]);
    place(other, at);
  }

  void moveLayer(int in, int to) {
    int step = to > layer[in] ? 1 : -1;
    for (int at = layer[in]; at != to; at += step) {
      stack[at] = stack[at + step];
      layer[stack[at]] = (byte) at;
    }
    stack[to] = (byte) in;
    layer[in] = (byte) to;
  }

  private void place(int point, int at) {
    ring[at] = (byte) point;
    position[point] = (byte) at;
  }
}
