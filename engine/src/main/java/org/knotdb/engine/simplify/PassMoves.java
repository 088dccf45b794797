package org.knotdb.engine.simplify;

import static org.knotdb.engine.diagram.Darts.crossing;
import static org.knotdb.engine.diagram.Darts.dart;
import static org.knotdb.engine.diagram.Darts.isOver;
import static org.knotdb.engine.diagram.Darts.opposite;
import static org.knotdb.engine.diagram.Darts.turn;

import java.util.SplittableRandom;
import org.knotdb.engine.Meter;

/**
 * Pass moves. A <em>pass</em> is a stretch of the link that goes over every crossing it meets, or
 * under every one. It can be lifted off the diagram and laid down again along any route between its
 * ends. Here the route is a shortest one, chosen at random, so the crossings never grow.
 *
 * <p>The Reidemeister moves are the smallest cases: I lifts a pass of one crossing and II a pass of
 * two, each to a route that crosses nothing, and III moves a pass of two to another route of two.
 */
final class PassMoves {
  private static final int NONE = -1;

  private final Wiring wiring;
  private final int[] mate;
  private final SplittableRandom random;

  /** The loose ends of the lifted pass: it runs from the one to the other. */
  private int from;

  private int to;

  /** The darts at which the pass enters its crossings; later, those of the arcs on its route. */
  private final int[] route;

  // The search through faces. A face is entered by one of its darts.
  private final int[] queue;
  private final int[] enteredBy;
  private final int[] visited;
  private int visit;

  PassMoves(Wiring wiring, SplittableRandom random) {
    this.wiring = wiring;
    this.mate = wiring.mate;
    this.random = random;
    this.route = new int[wiring.capacity()];
    this.queue = new int[mate.length + 1];
    this.enteredBy = new int[mate.length];
    this.visited = new int[mate.length];
  }

  /** Moves every longest pass once. Returns false if there was none that could move at all. */
  boolean round(Meter meter) {
    boolean any = false;
    for (int dart = 0; dart < mate.length; dart++) {
      if (dart % 1024 == 0) {
        meter.check();
      }
      if (wiring.has(crossing(dart)) && wiring.isIncoming(dart)) {
        any |= moveFrom(dart);
      }
    }
    return any;
  }

  /** Moves the pass that starts by entering this dart, if one does. */
  private boolean moveFrom(int first) {
    boolean over = isOver(first);
    boolean continues = isOver(mate[first]) == over;
    int length = 0;
    int in = first;
    do {
      route[length++] = in;
      in = mate[opposite(in)];
    } while (isOver(in) == over && (continues ? in > first : in != first));
    if (in == first) {
      from = NONE;
      to = NONE;
      lift(length);
      wiring.addCircle();
      return true;
    }
    boolean kink = crossing(in) == crossing(first);
    if (continues || (length == 1 && !kink)) {
      return false;
    }
    from = mate[first];
    to = in;
    mate[from] = from;
    mate[to] = to;
    lift(length);
    if (from != NONE) {
      lay(findRoute(), over);
    }
    return true;
  }

  /** Removes the pass's crossings, and heals the strands that it crossed. */
  private void lift(int length) {
    for (int i = 0; i < length; i++) {
      int in = turn(route[i], wiring.isIncoming(turn(route[i], 1)) ? 1 : -1);
      int out = opposite(in);
      if (mate[in] == out) {
        wiring.addCircle();
      } else if (in == to && out == from) {
        wiring.addCircle();
        from = NONE;
        to = NONE;
      } else if (in == to) {
        to = mate[out];
        mate[to] = to;
      } else if (out == from) {
        from = mate[in];
        mate[from] = from;
      } else {
        wiring.join(mate[in], mate[out]);
      }
      wiring.remove(crossing(in));
    }
  }

  /**
   * Searches breadth first from the face at the pass's end to that at its start, taking the faces
   * of each depth in random order. Leaves in {@code route} the darts to cross from left to right.
   */
  private int findRoute() {
    int goal = ++visit;
    int seen = ++visit;
    for (int dart = from; visited[dart] != goal; dart = wiring.nextInFace(dart)) {
      visited[dart] = goal;
    }
    int reached = visited[to] == goal ? to : NONE;
    queue[0] = to;
    for (int next = 0, depthEnd = 1, end = 1; reached == NONE; next++) {
      depthEnd = next == depthEnd ? end : depthEnd;
      int pick = next + random.nextInt(depthEnd - next);
      int entry = queue[pick];
      queue[pick] = queue[next];
      for (int dart = entry; visited[dart] != seen; dart = wiring.nextInFace(dart)) {
        visited[dart] = seen;
        enteredBy[dart] = entry;
        if (visited[mate[dart]] == goal) {
          reached = mate[dart];
        } else if (visited[mate[dart]] != seen) {
          queue[end++] = mate[dart];
        }
      }
    }
    int length = 0;
    for (int dart = reached; dart != to; dart = enteredBy[mate[dart]]) {
      route[length++] = dart;
    }
    return length;
  }

  /** Lays the pass along the route. Picture each crossed arc leaving its dart northwards. */
  private void lay(int length, boolean over) {
    int end = from;
    for (int i = 0; i < length; i++) {
      int south = route[i];
      int north = mate[south];
      boolean northwards = wiring.isIncoming(north);
      int west = dart(wiring.add(over == northwards), !over ? 0 : northwards ? 3 : 1);
      wiring.join(end, west);
      wiring.join(south, turn(west, 1));
      wiring.join(north, turn(west, -1));
      end = opposite(west);
    }
    wiring.join(end, to);
  }
}
