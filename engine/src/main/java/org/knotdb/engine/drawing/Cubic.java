package org.knotdb.engine.drawing;

import java.util.ArrayList;
import java.util.List;

/** A cubic Bézier curve, short and gentle enough that its parameter is close to arc length. */
record Cubic(Point start, Point leaving, Point arriving, Point end) {

  /** A smooth closed curve through the points, one cubic from each to the next. */
  static List<Cubic> loopThrough(List<Point> points) {
    int n = points.size();
    List<Point> tangents = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      // The tangent of the circle through a point and its two neighbours.
      Point in = points.get(i).minus(points.get((i + n - 1) % n));
      Point out = points.get((i + 1) % n).minus(points.get(i));
      tangents.add(in.times(out.dot(out)).plus(out.times(in.dot(in))).unit());
    }
    List<Cubic> loop = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      int j = (i + 1) % n;
      loop.add(between(points.get(i), tangents.get(i), points.get(j), tangents.get(j)));
    }
    return loop;
  }

  /** The handles have the length that best imitates an arc of a circle. */
  private static Cubic between(Point start, Point startTangent, Point end, Point endTangent) {
    double cosineOfHalfTurn = startTangent.plus(endTangent).length() / 2;
    double handle = 2 * start.distance(end) / (3 * (1 + cosineOfHalfTurn));
    return new Cubic(
        start, start.plus(startTangent.times(handle)), end.minus(endTangent.times(handle)), end);
  }

  double chord() {
    return start.distance(end);
  }

  Point at(double t) {
    return blossom(t, t, t);
  }

  /** The part between two values of the parameter. */
  Cubic part(double s, double t) {
    return new Cubic(at(s), blossom(s, s, t), blossom(s, t, t), at(t));
  }

  private Point blossom(double r, double s, double t) {
    Point a = start.towards(leaving, r);
    Point b = leaving.towards(arriving, r);
    Point c = arriving.towards(end, r);
    return a.towards(b, s).towards(b.towards(c, s), t);
  }
}
