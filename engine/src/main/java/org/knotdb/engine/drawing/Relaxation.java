package org.knotdb.engine.drawing;

import java.util.ArrayList;
import java.util.List;
import org.knotdb.engine.Meter;

/**
 * Lowers the {@link Energy} of a wire by limited-memory BFGS, restringing it as it shrinks.
 *
 * <p>No bead moves, in one step, as much as half the least distance between a bead and a segment.
 * So no bead ever meets a segment, every step is an isotopy of the plane, and the wire shows the
 * same diagram whenever the relaxation stops.
 */
final class Relaxation {
  /** The detail of {@link Wire#restrung} at each stage. Only very long arcs need the third. */
  private static final double ROUGH = 1.2;

  private static final double FINE = 3;
  private static final double FINEST = 14;
  private static final int ROUGH_ROUNDS = 60;
  private static final int FINE_ROUNDS = 10;
  private static final int FINEST_ROUNDS = 3;
  private static final int STEPS_IN_A_ROUND = 40;
  private static final int STEPS_REMEMBERED = 6;
  private static final int MOST_HALVINGS = 12;
  private static final double SAFE_SHARE_OF_CLEARANCE = 0.49;

  /** A round that gains less energy than this for each bead is the last. */
  private static final double SETTLED = 1e-4;

  /** A past step, the change of gradient over it, and their inner product. */
  @SuppressWarnings("ArrayRecordComponent") // private, and never compared
  private record Step(double[] move, double[] change, double curvature) {}

  private final double[] xy;
  private final Energy energy;
  private final Smoother smoother;
  private final List<Step> history = new ArrayList<>();
  private double[] gradient;
  private double value;

  private Relaxation(Wire wire, int outerFace) {
    xy = wire.xy;
    energy = new Energy(wire, outerFace);
    smoother = new Smoother(wire);
    gradient = new double[xy.length];
    value = energy.evaluate(gradient);
  }

  /** Finds the shape with few beads, which is quick, and then rounds it with more. */
  static Wire relax(Wire start, int outerFace, Meter meter) {
    Wire rough = settle(start, ROUGH, ROUGH_ROUNDS, outerFace, meter);
    Wire fine = settle(rough, FINE, FINE_ROUNDS, outerFace, meter);
    return Legibility.of(fine) ? fine : settle(fine, FINEST, FINEST_ROUNDS, outerFace, meter);
  }

  private static Wire settle(Wire start, double detail, int rounds, int outerFace, Meter meter) {
    Wire wire = start;
    for (int round = 0; round < rounds; round++) {
      wire = wire.restrung(detail);
      Relaxation relaxation = new Relaxation(wire, outerFace);
      double before = relaxation.value;
      for (int i = 0; i < STEPS_IN_A_ROUND && relaxation.step(); i++) {
        meter.check();
      }
      if (before - relaxation.value < SETTLED * wire.beads()) {
        break;
      }
    }
    return wire;
  }

  /** Moves downhill, or returns false if it finds no way down. */
  private boolean step() {
    double[] uphill = uphill();
    double longest = 0;
    for (int i = 0; i < xy.length; i += 2) {
      longest = Math.max(longest, uphill[i] * uphill[i] + uphill[i + 1] * uphill[i + 1]);
    }
    double scale = Math.min(1, SAFE_SHARE_OF_CLEARANCE * energy.clearance() / Math.sqrt(longest));
    double[] origin = xy.clone();
    double[] newGradient = new double[xy.length];
    for (int halving = 0; halving < MOST_HALVINGS; halving++, scale /= 2) {
      add(xy, -scale, uphill);
      double newValue = energy.evaluate(newGradient);
      if (newValue < value) {
        remember(difference(xy, origin), difference(newGradient, gradient));
        value = newValue;
        gradient = newGradient;
        return true;
      }
      System.arraycopy(origin, 0, xy, 0, xy.length);
    }
    return false;
  }

  /** The gradient times the inverse Hessian that the remembered steps suggest. */
  private double[] uphill() {
    double[] direction = gradient.clone();
    double[] weights = new double[history.size()];
    for (int i = history.size() - 1; i >= 0; i--) {
      Step step = history.get(i);
      weights[i] = dot(step.move, direction) / step.curvature;
      add(direction, -weights[i], step.change);
    }
    double scale = 0.01;
    if (!history.isEmpty()) {
      Step latest = history.get(history.size() - 1);
      scale = latest.curvature / dot(latest.change, smoother.displacement(latest.change));
    }
    direction = smoother.displacement(direction);
    for (int i = 0; i < direction.length; i++) {
      direction[i] *= scale;
    }
    for (int i = 0; i < history.size(); i++) {
      Step step = history.get(i);
      add(direction, weights[i] - dot(step.change, direction) / step.curvature, step.move);
    }
    return direction;
  }

  private void remember(double[] move, double[] change) {
    double curvature = dot(move, change);
    if (curvature > 0) {
      history.add(new Step(move, change, curvature));
      if (history.size() > STEPS_REMEMBERED) {
        history.remove(0);
      }
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static void add(double[] target, double factor, double[] term) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * term[i];
    }
  }

  private static double[] difference(double[] a, double[] b) {
    double[] difference = a.clone();
    add(difference, -1, b);
    return difference;
  }
}
