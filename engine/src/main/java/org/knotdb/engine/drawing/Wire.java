package org.knotdb.engine.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A shadow embedded in the plane as beads joined by straight segments.
 *
 * <p>The first beads are the crossings. Bead {@code b} is at {@code xy[2b], xy[2b + 1]}; the
 * relaxation moves beads by writing to that array.
 */
final class Wire {
  private static final int FEWEST_SEGMENTS = 2;
  private static final int FEWEST_SEGMENTS_IN_A_LOOP = 6;

  /** How near to a short cut, beyond the bead it drops, another bead may be. */
  private static final double SHORT_CUT_CLEARANCE = 0.25;

  final Shadow shadow;
  final double[] xy;

  /** The beads along each arc, from crossing to crossing. */
  final int[][] arcs;

  /** Takes the beads of each arc, with the crossings at both ends. */
  Wire(Shadow shadow, List<List<Point>> paths) {
    this.shadow = shadow;
    int beads = shadow.crossings();
    xy = new double[2 * (beads + paths.stream().mapToInt(path -> path.size() - 2).sum())];
    arcs = new int[paths.size()][];
    for (int arc = 0; arc < arcs.length; arc++) {
      List<Point> path = paths.get(arc);
      int last = path.size() - 1;
      arcs[arc] = new int[path.size()];
      for (int i = 0; i <= last; i++) {
        int bead = i == 0 ? shadow.tail(arc) / 4 : i == last ? shadow.head(arc) / 4 : beads++;
        arcs[arc][i] = bead;
        xy[2 * bead] = path.get(i).x();
        xy[2 * bead + 1] = path.get(i).y();
      }
    }
  }

  int beads() {
    return xy.length / 2;
  }

  Point point(int bead) {
    return new Point(xy[2 * bead], xy[2 * bead + 1]);
  }

  List<Point> path(int arc) {
    return Arrays.stream(arcs[arc]).mapToObj(this::point).toList();
  }

  double length(int[] beads) {
    double length = 0;
    for (int i = 1; i < beads.length; i++) {
      double dx = xy[2 * beads[i]] - xy[2 * beads[i - 1]];
      double dy = xy[2 * beads[i] + 1] - xy[2 * beads[i - 1] + 1];
      length += Math.sqrt(dx * dx + dy * dy);
    }
    return length;
  }

  /** The bead next to a crossing, along one of its darts. */
  int beadAlong(int dart) {
    int arc = shadow.arc(dart);
    return arcs[arc][shadow.tail(arc) == dart ? 1 : arcs[arc].length - 2];
  }

  /**
   * The same embedding with beads added to stretched arcs and dropped from shrunken ones. A bead is
   * dropped only if the triangle it cuts off is empty, so no strand is jumped.
   *
   * @param detail an arc of length s gets about {@code detail} √s segments, but none shorter than 1
   */
  Wire restrung(double detail) {
    BeadGrid grid = new BeadGrid(xy, 2);
    List<List<Point>> paths = new ArrayList<>();
    for (int arc = 0; arc < arcs.length; arc++) {
      int[] beads = arcs[arc];
      int segments = beads.length - 1;
      int fewest = beads[0] == beads[segments] ? FEWEST_SEGMENTS_IN_A_LOOP : FEWEST_SEGMENTS;
      double length = length(beads);
      double surplus = segments - Math.max(fewest, Math.min(length, detail * Math.sqrt(length)));
      // The slack keeps an arc from gaining and losing the same bead for ever.
      int change = Math.abs(surplus) < 0.7 ? 0 : (int) Math.round(Math.abs(surplus));
      paths.add(surplus > 0 ? thinned(beads, change, grid) : thickened(path(arc), change));
    }
    return new Wire(shadow, paths);
  }

  /** Drops up to {@code count} beads, evenly spread and no two of them neighbours. */
  private List<Point> thinned(int[] beads, int count, BeadGrid grid) {
    List<Point> path = new ArrayList<>(List.of(point(beads[0])));
    int last = beads.length - 1;
    double due = 0.5;
    boolean dropped = false;
    for (int i = 1; i < last; i++) {
      due += count / (last - 1.0);
      dropped = !dropped && due >= 1 && isClear(beads[i - 1], beads[i], beads[i + 1], grid);
      if (dropped) {
        due--;
      } else {
        path.add(point(beads[i]));
      }
    }
    path.add(point(beads[last]));
    return path;
  }

  private boolean isClear(int before, int bead, int after, BeadGrid grid) {
    double reach = Math.sqrt(squaredDistance(bead, before, after)) + SHORT_CUT_CLEARANCE;
    return Arrays.stream(grid.near(before, after, reach))
        .filter(other -> other != before && other != bead && other != after)
        .allMatch(other -> squaredDistance(other, before, after) > reach * reach);
  }

  /** Halves the longest segment, {@code count} times. */
  private static List<Point> thickened(List<Point> beads, int count) {
    List<Point> path = new ArrayList<>(beads);
    for (int added = 0; added < count; added++) {
      int end = 1;
      for (int i = 2; i < path.size(); i++) {
        if (path.get(i).distance(path.get(i - 1)) > path.get(end).distance(path.get(end - 1))) {
          end = i;
        }
      }
      path.add(end, path.get(end - 1).towards(path.get(end), 0.5));
    }
    return path;
  }

  /** How far along the segment, from 0 to 1, it comes nearest to the bead. */
  double foot(int bead, int from, int to) {
    double dx = xy[2 * to] - xy[2 * from];
    double dy = xy[2 * to + 1] - xy[2 * from + 1];
    double along = (xy[2 * bead] - xy[2 * from]) * dx + (xy[2 * bead + 1] - xy[2 * from + 1]) * dy;
    double squaredLength = dx * dx + dy * dy;
    return along <= 0 ? 0 : along >= squaredLength ? 1 : along / squaredLength;
  }

  double squaredDistance(int bead, int from, int to) {
    double t = foot(bead, from, to);
    double dx = xy[2 * bead] - (1 - t) * xy[2 * from] - t * xy[2 * to];
    double dy = xy[2 * bead + 1] - (1 - t) * xy[2 * from + 1] - t * xy[2 * to + 1];
    return dx * dx + dy * dy;
  }
}
