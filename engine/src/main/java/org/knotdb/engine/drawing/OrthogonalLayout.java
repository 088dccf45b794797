package org.knotdb.engine.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.knotdb.engine.diagram.Darts;

/**
 * A shadow on the square grid, with given bends.
 *
 * <p>Crossings and bends become nodes that know their neighbour in each compass direction (east 0,
 * north 1, west 2, south 3). Extra edges cut every face into rectangles; then any coordinates that
 * give each edge its direction draw the shadow without new intersections.
 */
final class OrthogonalLayout {
  private static final int NONE = -1;
  private static final int EAST = 0;
  private static final int NORTH = 1;

  /** The length of a grid step, which keeps strands beyond the range of their repulsion. */
  private static final int STEP = 3;

  private final List<int[]> neighbours = new ArrayList<>();

  /** A bend that turns right for one who arrives with this heading. */
  private record ReflexCorner(int node, int heading, int face) {}

  private final List<ReflexCorner> reflexCorners = new ArrayList<>();

  private OrthogonalLayout() {}

  static Wire of(Shadow shadow, Bends bends) {
    OrthogonalLayout layout = new OrthogonalLayout();
    List<List<Integer>> routes = layout.route(shadow, bends);
    layout.cutIntoRectangles(bends.outerFace());
    int[] x = layout.coordinates(EAST);
    int[] y = layout.coordinates(NORTH);
    List<List<Point>> paths = new ArrayList<>();
    for (List<Integer> route : routes) {
      paths.add(strung(route.stream().map(n -> new Point(STEP * x[n], STEP * y[n])).toList()));
    }
    return new Wire(shadow, paths);
  }

  /** The same path with some beads between its corners. */
  private static List<Point> strung(List<Point> corners) {
    List<Point> beads = new ArrayList<>(List.of(corners.get(0)));
    for (int i = 1; i < corners.size(); i++) {
      double segments = Math.ceil(Math.sqrt(corners.get(i - 1).distance(corners.get(i))));
      for (int bead = 1; bead < segments; bead++) {
        beads.add(corners.get(i - 1).towards(corners.get(i), bead / segments));
      }
      beads.add(corners.get(i));
    }
    return beads;
  }

  /** Makes the nodes and edges, and returns the nodes along each arc. */
  private List<List<Integer>> route(Shadow shadow, Bends bends) {
    int[] headings = headings(shadow, bends);
    for (int crossing = 0; crossing < shadow.crossings(); crossing++) {
      newNode();
    }
    List<List<Integer>> routes = new ArrayList<>();
    for (int arc = 0; arc < shadow.arcs(); arc++) {
      int tail = shadow.tail(arc);
      int turns = bends.leftTurns(tail);
      int heading = headings[tail];
      int node = tail / 4;
      List<Integer> route = new ArrayList<>(List.of(node));
      for (int i = 0; i < Math.abs(turns); i++) {
        node = join(node, heading, newNode());
        route.add(node);
        reflexCorners.add(
            turns < 0
                ? new ReflexCorner(node, heading, shadow.face(tail))
                : new ReflexCorner(node, heading + 3, shadow.face(shadow.head(arc))));
        heading += Integer.signum(turns);
      }
      route.add(join(node, heading, shadow.head(arc) / 4));
      routes.add(route);
    }
    return routes;
  }

  /** The compass direction of every dart. Slots and compass both run anticlockwise. */
  private static int[] headings(Shadow shadow, Bends bends) {
    int[] headings = new int[4 * shadow.crossings()];
    Arrays.setAll(headings, dart -> dart < 4 ? dart : NONE);
    // Crossings are numbered breadth first, so each is reached from an earlier one.
    for (int dart = 0; dart < headings.length; dart++) {
      int mate = shadow.mate(dart);
      if (headings[mate] == NONE) {
        for (int i = 0; i < 4; i++) {
          headings[Darts.turn(mate, i)] = (headings[dart] + bends.leftTurns(dart) + 2 + i) & 3;
        }
      }
    }
    return headings;
  }

  private void cutIntoRectangles(int outerFace) {
    ReflexCorner outermost =
        reflexCorners.stream().filter(c -> c.face() == outerFace).findFirst().orElseThrow();
    frame(outermost);
    reflexCorners.stream().filter(c -> !c.equals(outermost)).forEach(this::extend);
  }

  /** Ties a surrounding rectangle to this corner, which makes the outer face an inner one. */
  private void frame(ReflexCorner corner) {
    int anchor = join(corner.node(), corner.heading(), newNode());
    int node = anchor;
    for (int side = 1; side <= 4; side++) {
      node = join(node, corner.heading() + side, newNode());
    }
    join(node, corner.heading() + 1, anchor);
  }

  /** Continues straight on from a reflex corner, to the first edge of its face that faces it. */
  private void extend(ReflexCorner corner) {
    int node = corner.node();
    int heading = corner.heading() - 1;
    while (heading != corner.heading() + 1) {
      node = neighbour(node, heading);
      heading++;
      while (neighbour(node, heading) == NONE) {
        heading--;
      }
    }
    int beyond = neighbour(node, heading);
    int foot = join(node, heading, newNode());
    join(foot, heading, beyond);
    join(corner.node(), corner.heading(), foot);
  }

  /** The least coordinates that grow along each edge of this heading and stay level across it. */
  private int[] coordinates(int heading) {
    int[] coordinates = new int[neighbours.size()];
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int node = 0; node < coordinates.length; node++) {
        for (int turn = -1; turn <= 1; turn++) {
          int next = neighbour(node, heading + turn);
          int least = coordinates[node] + (turn == 0 ? 1 : 0);
          if (next != NONE && coordinates[next] < least) {
            coordinates[next] = least;
            changed = true;
          }
        }
      }
    }
    return coordinates;
  }

  private int newNode() {
    neighbours.add(new int[] {NONE, NONE, NONE, NONE});
    return neighbours.size() - 1;
  }

  private int neighbour(int node, int heading) {
    return neighbours.get(node)[heading & 3];
  }

  /** Adds an edge and returns its far end. */
  private int join(int from, int heading, int to) {
    neighbours.get(from)[heading & 3] = to;
    neighbours.get(to)[(heading + 2) & 3] = from;
    return to;
  }
}
