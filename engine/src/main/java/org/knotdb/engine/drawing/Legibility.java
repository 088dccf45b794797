package org.knotdb.engine.drawing;

import org.knotdb.engine.diagram.Darts;

/**
 * Whether a wire is fit to be inked. The wire itself is always the right diagram, but the smooth
 * curve through a sharp corner could stray over a neighbour, and a very slanted crossing would hide
 * its gap. Only a relaxation that ran out of rounds leaves either.
 */
final class Legibility {
  /** The most for an angle turned times the longer segment. A curve strays an eighth of that. */
  private static final double SHARPEST = 3;

  private static final double MOST_COSINE_AT_A_CROSSING = 0.9;

  private Legibility() {}

  static boolean of(Wire wire) {
    for (int[] arc : wire.arcs) {
      for (int i = 1; i + 1 < arc.length; i++) {
        if (isSharp(wire.point(arc[i - 1]), wire.point(arc[i]), wire.point(arc[i + 1]))) {
          return false;
        }
      }
    }
    for (int dart = 0; dart < 4 * wire.shadow.crossings(); dart++) {
      Point crossing = wire.point(Darts.crossing(dart));
      Point along = wire.point(wire.beadAlong(dart));
      Point beside = wire.point(wire.beadAlong(Darts.turn(dart, 1)));
      double cosine = along.minus(crossing).unit().dot(beside.minus(crossing).unit());
      if (cosine > MOST_COSINE_AT_A_CROSSING
          || isSharp(along, crossing, wire.point(wire.beadAlong(Darts.opposite(dart))))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSharp(Point before, Point corner, Point after) {
    Point in = corner.minus(before);
    Point out = after.minus(corner);
    return in.unit().distance(out.unit()) * Math.max(in.length(), out.length()) > SHARPEST;
  }
}
