package org.knotdb.engine.drawing;

import java.util.Arrays;
import org.knotdb.engine.diagram.Darts;

/**
 * How ugly a wire is. Tension shortens the strands, pressure opens every inner face, stiffness
 * rounds the curves and squares the crossings, and {@link Repulsion} keeps strands apart. The
 * weights were chosen by eye; they make arcs three or four units long.
 */
final class Energy {
  private static final double STIFFNESS = 4;
  private static final double SQUARENESS = 1.8;
  private static final double EVENNESS = 2;
  private static final double SHORT_ARC = 3;
  private static final double SHORT_ARC_PRICE = 2;
  private static final double PRESSURE_PER_FACE = 1.5;
  private static final double PRESSURE_PER_CORNER = 0.4;

  private final Wire wire;
  private final Shadow shadow;
  private final double[] xy;
  private final int outerFace;
  private final Repulsion repulsion;

  private enum Joint {
    WITHIN_ARC,
    THROUGH_CROSSING,
    CORNER_OF_CROSSING
  }

  Energy(Wire wire, int outerFace) {
    this.wire = wire;
    this.outerFace = outerFace;
    shadow = wire.shadow;
    xy = wire.xy;
    repulsion = new Repulsion(wire);
  }

  /** See {@link Repulsion#clearance}. */
  double clearance() {
    return repulsion.clearance();
  }

  /** Returns the energy of the wire as it now lies, and writes its gradient. */
  double evaluate(double[] gradient) {
    Arrays.fill(gradient, 0);
    return tension(gradient) + pressure(gradient) + joints(gradient) + repulsion.evaluate(gradient);
  }

  /** The total length, and a price on arcs too short to show between two gaps. */
  private double tension(double[] gradient) {
    double energy = 0;
    for (int[] arc : wire.arcs) {
      double length = wire.length(arc);
      double lack = Math.max(0, SHORT_ARC - length);
      energy += length + SHORT_ARC_PRICE * lack * lack;
      double tension = 1 - 2 * SHORT_ARC_PRICE * lack;
      for (int i = 1; i < arc.length; i++) {
        double dx = xy[2 * arc[i]] - xy[2 * arc[i - 1]];
        double dy = xy[2 * arc[i] + 1] - xy[2 * arc[i - 1] + 1];
        double force = tension / Math.sqrt(dx * dx + dy * dy);
        pull(gradient, arc[i - 1], arc[i], force * dx, force * dy);
      }
    }
    return energy;
  }

  /** Each inner face holds a gas, of energy proportional to minus the logarithm of its area. */
  private double pressure(double[] gradient) {
    double[] area = new double[shadow.faces()];
    for (int a = 0; a < wire.arcs.length; a++) {
      int[] arc = wire.arcs[a];
      double swept = 0;
      for (int i = 1; i < arc.length; i++) {
        swept += xy[2 * arc[i - 1]] * xy[2 * arc[i] + 1] - xy[2 * arc[i]] * xy[2 * arc[i - 1] + 1];
      }
      area[shadow.face(shadow.tail(a))] += swept / 2;
      area[shadow.face(shadow.head(a))] -= swept / 2;
    }
    double energy = 0;
    double[] pressure = new double[area.length];
    for (int face = 0; face < area.length; face++) {
      if (face != outerFace) {
        double gas = PRESSURE_PER_FACE + PRESSURE_PER_CORNER * shadow.boundary(face).size();
        energy -= gas * StrictMath.log(area[face]);
        pressure[face] = gas / area[face];
      }
    }
    for (int a = 0; a < wire.arcs.length; a++) {
      int[] arc = wire.arcs[a];
      double push =
          (pressure[shadow.face(shadow.head(a))] - pressure[shadow.face(shadow.tail(a))]) / 2;
      for (int i = 1; i < arc.length; i++) {
        int from = 2 * arc[i - 1];
        int to = 2 * arc[i];
        gradient[from] += push * xy[to + 1];
        gradient[from + 1] -= push * xy[to];
        gradient[to] -= push * xy[from + 1];
        gradient[to + 1] += push * xy[from];
      }
    }
    return energy;
  }

  private double joints(double[] gradient) {
    double energy = 0;
    for (int[] arc : wire.arcs) {
      for (int i = 1; i + 1 < arc.length; i++) {
        energy += joint(Joint.WITHIN_ARC, arc[i - 1], arc[i], arc[i + 1], gradient);
      }
    }
    for (int dart = 0; dart < 4 * shadow.crossings(); dart++) {
      int bead = wire.beadAlong(dart);
      int beside = wire.beadAlong(Darts.turn(dart, 1));
      energy += joint(Joint.CORNER_OF_CROSSING, bead, dart / 4, beside, gradient);
      if (dart % 4 < 2) {
        energy += joint(Joint.THROUGH_CROSSING, bead, dart / 4, wire.beadAlong(dart + 2), gradient);
      }
    }
    return energy;
  }

  /** The energy of two segments at a bead, from their lengths u, v and the cosine between them. */
  private double joint(Joint kind, int first, int bead, int second, double[] gradient) {
    double ux = xy[2 * first] - xy[2 * bead];
    double uy = xy[2 * first + 1] - xy[2 * bead + 1];
    double vx = xy[2 * second] - xy[2 * bead];
    double vy = xy[2 * second + 1] - xy[2 * bead + 1];
    double u = Math.sqrt(ux * ux + uy * uy);
    double v = Math.sqrt(vx * vx + vy * vy);
    double cosine = (ux * vx + uy * vy) / (u * v);
    double energy;
    double byCosine;
    double byU = 0;
    double byV = 0;
    if (kind == Joint.CORNER_OF_CROSSING) {
      // The squared cotangent, which no tension can flatten.
      double squaredSine = 1 - cosine * cosine;
      energy = SQUARENESS * cosine * cosine / squaredSine;
      byCosine = 2 * SQUARENESS * cosine / (squaredSine * squaredSine);
    } else {
      // The integral of squared curvature, whatever the spacing of the beads.
      byCosine = 4 * STIFFNESS / (u + v);
      energy = byCosine * (1 + cosine);
      byU = -energy / (u + v);
      byV = byU;
    }
    if (kind == Joint.WITHIN_ARC) {
      energy += EVENNESS * (u - v) * (u - v);
      byU += 2 * EVENNESS * (u - v);
      byV -= 2 * EVENNESS * (u - v);
    }
    double across = byCosine / (u * v);
    double alongU = (byU - byCosine * cosine / u) / u;
    double alongV = (byV - byCosine * cosine / v) / v;
    pull(gradient, bead, first, across * vx + alongU * ux, across * vy + alongU * uy);
    pull(gradient, bead, second, across * ux + alongV * vx, across * uy + alongV * vy);
    return energy;
  }

  /** Adds the gradient of a term that depends only on the vector from one bead to another. */
  private static void pull(double[] gradient, int from, int to, double x, double y) {
    gradient[2 * to] += x;
    gradient[2 * to + 1] += y;
    gradient[2 * from] -= x;
    gradient[2 * from + 1] -= y;
  }
}
