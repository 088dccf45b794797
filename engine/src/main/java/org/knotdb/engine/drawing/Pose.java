package org.knotdb.engine.drawing;

import java.util.List;
import java.util.stream.IntStream;

/** The rotation that shows a wire best: a mirror line upright, or else its long side level. */
final class Pose {
  private static final int ANGLES = 360;

  /** Larger diagrams are seldom symmetric, and the search is quadratic. */
  private static final int MOST_CROSSINGS_SEARCHED = 60;

  /** The mean squared distance from a reflected point to the nearest point, in a symmetric wire. */
  private static final double SYMMETRIC = 0.15;

  private Pose() {}

  /** A unit complex number to multiply the wire's points by. It never reflects. */
  static Point rotation(Wire wire) {
    List<Point> beads = centred(IntStream.range(0, wire.beads()).mapToObj(wire::point).toList());
    Point moment = beads.stream().map(p -> p.times(p)).reduce(Point::plus).orElseThrow();
    Point best = Point.polar(1, -StrictMath.atan2(moment.y(), moment.x()) / 2);
    int crossings = wire.shadow.crossings();
    if (crossings < 3 || crossings > MOST_CROSSINGS_SEARCHED) {
      return best;
    }
    List<Point> points = centred(beads.subList(0, crossings));
    double least = SYMMETRIC;
    for (int i = 0; i < ANGLES; i++) {
      Point rotation = Point.polar(1, Math.PI * i / ANGLES);
      double asymmetry = asymmetry(points.stream().map(p -> p.times(rotation)).toList());
      if (asymmetry < least) {
        least = asymmetry;
        best = rotation;
      }
    }
    return isTopHeavy(beads, best) ? best.times(-1) : best;
  }

  private static List<Point> centred(List<Point> points) {
    Point centre = points.stream().reduce(Point::plus).orElseThrow().times(1.0 / points.size());
    return points.stream().map(p -> p.minus(centre)).toList();
  }

  private static double asymmetry(List<Point> points) {
    double sum = 0;
    for (Point p : points) {
      double nearest = Double.MAX_VALUE;
      for (Point q : points) {
        double dx = p.x() + q.x();
        double dy = p.y() - q.y();
        nearest = Math.min(nearest, dx * dx + dy * dy);
      }
      sum += nearest;
    }
    return sum / points.size();
  }

  /** Whether the wire would stand on its point, as a triangle upside down does. */
  private static boolean isTopHeavy(List<Point> beads, Point rotation) {
    return beads.stream().map(p -> p.times(rotation)).mapToDouble(p -> p.y() * p.x() * p.x()).sum()
        > 0;
  }
}
